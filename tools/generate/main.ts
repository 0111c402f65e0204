// Writes whatever lists the elements or their texts, from their folders.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readElements } from '../docs/manifest.js';
import { SOURCE } from './element-folders.js';
import { elementLists } from './element-lists.js';
import { checkTexts, languageFiles, readTexts } from './texts.js';

function write(path: string, lines: string[]): void {
  const content = ['// Written by `npm run generate`.', ...lines, ''].join('\n');
  // An untouched file spares the compiler its work, and a test that is reading it.
  if (existsSync(path) && readFileSync(path, 'utf8') === content) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

try {
  const texts = await readTexts();
  checkTexts(texts);
  const files = new Map([...elementLists(readElements()), ...languageFiles(texts)]);
  for (const [path, lines] of files) write(`${SOURCE}/${path}`, lines);
  for (const name of readdirSync(`${SOURCE}/entries/generated/define`)) {
    const path = `entries/generated/define/${name}`;
    if (!files.has(path)) rmSync(`${SOURCE}/${path}`);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
