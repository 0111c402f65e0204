// Pins what the present build offers, in a folder named after the release.
import { mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { readDeclarations, readNames } from './read-names.js';
import { openExamples, readRendered, VISITORS } from './read-rendered.js';

const [release] = process.argv.slice(2);

test(`pins ${release}`, async (t) => {
  if (!release) throw new Error('Name the release, such as: npm run pin-release 1.0.0');
  const write = (name, lines) => writeFileSync(`compatibility/${release}/${name}`, `${lines.join('\n')}\n`);
  mkdirSync(`compatibility/${release}`, { recursive: true });
  write('names.txt', readNames());
  // The hand-over acts on its page's address.
  const examples = readDeclarations().flatMap(({ tagName, example }) => (tagName === 'icm-handover' ? [] : example));
  write('examples.html', examples);
  for (const visitor of VISITORS) {
    const page = await openExamples(t, examples.join('\n'), visitor);
    await page.waitForTimeout(8000);
    write(`rendered-for-${visitor}.txt`, await readRendered(page));
  }
});
