import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventually } from '../e2e/helpers.js';
import { readNames } from './read-names.js';
import { openExamples, readRendered, VISITORS } from './read-rendered.js';

const releases = readdirSync('compatibility', { withFileTypes: true }).filter((entry) => entry.isDirectory());

for (const { name: release } of releases) {
  const read = (file) => readFileSync(`compatibility/${release}/${file}`, 'utf8');
  const missing = (file, present) =>
    read(file)
      .trim()
      .split(/\r?\n/)
      .filter((name) => !present.includes(name));

  test(`every name of ${release} is still offered`, () => assert.deepEqual(missing('names.txt', readNames()), []));

  for (const visitor of VISITORS) {
    test(`the examples of ${release} still have their parts, slots and states for a ${visitor}`, async (t) => {
      const page = await openExamples(t, read('examples.html'), visitor);
      await eventually(async () =>
        assert.deepEqual(missing(`rendered-for-${visitor}.txt`, await readRendered(page)), []),
      );
    });
  }
}
