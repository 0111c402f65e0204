import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const DIST = new URL('../../dist/', import.meta.url);

test('each module of the manifest has the attributes that it says', async () => {
  const { modules } = JSON.parse(readFileSync(new URL('tooling/custom-elements.json', DIST), 'utf8'));
  for (const { path } of modules) await import(`../../${path}`);
  for (const { tagName, attributes = [] } of modules.flatMap(({ declarations = [] }) => declarations)) {
    assert.deepEqual(
      attributes.map(({ name }) => name).sort(),
      globalThis.customElements.get(tagName).observedAttributes.sort(),
      tagName,
    );
  }
});

test('every module imports without a DOM', async () => {
  const paths = readdirSync(DIST, { recursive: true }).filter((path) => path.endsWith('.js'));
  assert.ok(paths.length > 300 && !globalThis.document);
  for (const path of paths) await assert.doesNotReject(import(new URL(path, DIST)), path);
});
