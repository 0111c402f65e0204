// Needs Intershop's OpenAPI files, in the folder that ICM_OPENAPI names. The repository holds none.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { api } from '../../packages/sandbox/dist/rest/api.js';
import { EXEMPTIONS } from './exemptions.js';
import { operationsOf, readSpecifications } from './operations.js';
import { judge } from './verdict.js';

const { ICM_OPENAPI: specifications, ICM_EXCHANGES: folder } = process.env;
assert.ok(specifications && folder, 'Run this with `npm test -- contract`, and set ICM_OPENAPI.');

const exchanges = readdirSync(folder).flatMap((name) =>
  readFileSync(`${folder}/${name}`, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => ({ ...JSON.parse(line), from: name.replace(/\.\d+\.jsonl$/, '') })),
);
const { breaches, idle } = judge(operationsOf(readSpecifications(specifications)), EXEMPTIONS, exchanges);

test('every request and answer of the Node suite keeps to the specifications', (t) => {
  const answered = exchanges.filter(({ answer }) => answer).length;
  t.diagnostic(`${exchanges.length} requests, ${answered} answers, ${EXEMPTIONS.length} exemptions`);
  const lines = [...breaches].map(
    ([finding, { from, request }]) => `${finding}\n    ${from}: ${request.url.slice(0, 160)}`,
  );
  assert.ok(!lines.length, `These depart from them:\n${lines.sort().join('\n')}`);
});

test('every exemption is still needed', () => {
  assert.deepEqual(
    idle.map(({ finding }) => finding),
    [],
  );
});

test('every route of the sandbox has answered with success', () => {
  const unreached = new Set(api.routes.filter(({ method }) => method !== 'ALL'));
  for (const { request, segments, answer } of exchanges) {
    if (!(answer?.status < 300)) continue;
    const [matches] = api.router.match(request.method, `/${segments.map(encodeURIComponent).join('/')}`);
    unreached.delete(matches.map(([[, route]]) => route).find(({ method }) => method !== 'ALL'));
  }
  assert.deepEqual(
    [...unreached].map(({ method, path }) => `${method} ${path}`),
    [],
  );
});
