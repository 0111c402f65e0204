import { readFile } from 'node:fs/promises';

export const readPage = (name: string): Promise<string> => readFile(`demo/pages/${name}.html`, 'utf8');

export const escapeHtml = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
