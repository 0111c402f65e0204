import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

const PAGES = readdirSync('docs', { recursive: true }).flatMap((path) =>
  path.endsWith('.md') ? join('docs', path) : [],
);

const read = (path) => readFileSync(path, 'utf8').replace(/^```[^]*?^```/gm, '');
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const anchorsIn = (path) => [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));

const linksIn = (page) =>
  [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    path: path ? join(dirname(page), path) : page,
    anchor,
  }));

test('every link in the manual leads somewhere', () => {
  const broken = ['README.md', 'CONTRIBUTING.md', ...PAGES].flatMap((page) =>
    linksIn(page)
      .filter(({ path, anchor }) => !existsSync(path) || (anchor && !anchorsIn(path).includes(anchor)))
      .map(({ path, anchor }) => `${page}: ${path}#${anchor}`),
  );
  assert.deepEqual(broken, []);
});

test('the index lists every page', () => {
  const index = join('docs', 'README.md');
  assert.deepEqual([index, ...linksIn(index).map(({ path }) => path)].sort(), PAGES.toSorted());
});
