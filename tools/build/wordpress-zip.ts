import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { attributeOf, SETTING_NAMES } from '@icm-elements/core';
import { zipSync } from 'fflate';
import type { AllowLists } from '../docs/allow-lists.js';
import { languageFiles } from './wordpress-languages.js';

const PACKAGE = 'packages/wordpress';

/** What a post's author may set of a shop: its market, but no address and no cookie. */
const SHOP_ATTRIBUTES = ['channel', 'application', 'locale', 'currency', 'features'];

const filesIn = (folder: string, prefix: string): [string, Buffer][] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(`${folder}/${name}`).isFile())
    .map((name) => [prefix + name.replaceAll('\\', '/'), readFileSync(`${folder}/${name}`)]);

export function writeWordPressZip({ elements, tinymce }: AllowLists): void {
  const assets = filesIn('dist', 'assets/').filter(([name]) =>
    /^assets\/(chunks\/|icm-elements\.(js|css)$)/.test(name),
  );
  const block = readFileSync(`${PACKAGE}/dist/bundle/block.js`);
  const files: [string, Buffer][] = [
    ...filesIn(`${PACKAGE}/plugin`, ''),
    ...assets,
    ...languageFiles(block.toString()),
    ['block.js', block],
    ['LICENSE', readFileSync('LICENSE')],
  ];
  const version = files
    .reduce((hash, [, content]) => hash.update(content), createHash('sha256'))
    .digest('hex')
    .slice(0, 10);
  const manifest = {
    version,
    settings: SETTING_NAMES.map(attributeOf),
    elements: { ...elements, 'icm-shop': SHOP_ATTRIBUTES },
    tinymce,
  };
  files.push(['manifest.json', Buffer.from(JSON.stringify(manifest))]);
  writeFileSync(
    `${PACKAGE}/dist/icm-elements.zip`,
    zipSync(Object.fromEntries(files.map(([name, content]) => [`icm-elements/${name}`, content]))),
  );
}
