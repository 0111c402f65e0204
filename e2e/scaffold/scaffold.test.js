// Works in a copy of the checkout, as a contributor would.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { openSite, shows } from '../helpers.js';

const copy = mkdtempSync(join(tmpdir(), 'icm-elements-'));
after(() => rmSync(copy, { recursive: true, force: true }));

const tracked = execFileSync('git', ['ls-files', '-co', '--exclude-standard'], { encoding: 'utf8' }).trim().split('\n');
for (const path of tracked.filter(existsSync)) cpSync(path, join(copy, path));
mkdirSync(join(copy, 'node_modules/@icm-elements'), { recursive: true });
for (const name of readdirSync('node_modules').filter((each) => each !== '@icm-elements'))
  symlinkSync(resolve('node_modules', name), join(copy, 'node_modules', name));
for (const name of readdirSync('packages'))
  symlinkSync(join(copy, 'packages', name), join(copy, 'node_modules/@icm-elements', name));

const source = (path) => join(copy, 'packages/elements/src', path);

function run(command) {
  const env = { ...process.env, ICM_IS_BUILT: '' };
  const { status, stdout, stderr } = spawnSync(command, { cwd: copy, shell: true, encoding: 'utf8', env });
  return { status, output: stdout + stderr };
}

function succeeds(command) {
  const { status, output } = run(command);
  assert.equal(status, 0, output);
  return output;
}

function fails(command, cause) {
  const { status, output } = run(command);
  assert.match(output, cause);
  assert.notEqual(status, 0);
}

test('a new element is one folder, adds nothing to the script, and renames only the chunks that changed', async (t) => {
  succeeds('npm run new-element gift-note');
  const name = source('components/product/product-name/product-name.ts');
  writeFileSync(name, readFileSync(name, 'utf8').replace('8em', '9em'));
  succeeds('npm run build');

  const markup = ({ script }) =>
    `${script}<icm-gift-note></icm-gift-note><icm-shop locale="fr_FR"><div data-icm="gift-note"></div></icm-shop>`;
  const { page, problems } = await openSite(t, markup, { cdn: { folder: join(copy, 'dist') } });
  await shows(page, '[part=text]', 'Hello', 'Bonjour');
  assert.deepEqual(problems, []);

  const program = `import 'icm-elements/define/gift-note'; import { IcmGiftNote } from 'icm-elements';
    console.log(customElements.get('icm-gift-note') === IcmGiftNote);`;
  writeFileSync(join(copy, 'use.js'), program);
  assert.equal(succeeds('node use.js'), 'true\n');
  for (const path of [
    'docs/reference/elements.md',
    'dist/allow-lists.json',
    'packages/elements/dist/tooling/react.d.ts',
  ])
    assert.match(readFileSync(join(copy, path), 'utf8'), /icm-gift-note/, path);
  succeeds('npx web-test-runner packages/elements/src/components/content/gift-note/gift-note.test.js');
  succeeds('npx eslint packages/elements/src/components/content/gift-note');

  // Only hashes differ, and those are all of one length.
  assert.equal(statSync(join(copy, 'dist/icm-elements.js')).size, statSync('dist/icm-elements.js').size);

  const before = readdirSync('dist/chunks');
  const renamed = readdirSync(join(copy, 'dist/chunks'))
    .filter((file) => !before.includes(file))
    .map(
      (file) =>
        /"icm-gift-note":|\(`icm-(gift-note|product-name)`,|`icm-gift-note`/.exec(
          readFileSync(join(copy, 'dist/chunks', file), 'utf8'),
        )?.[0],
    );
  // The first lists the tags, for the data-icm form and ?icm-debug. The second is the index.
  assert.deepEqual(renamed.sort(), [
    '"icm-gift-note":',
    '(`icm-gift-note`,',
    '(`icm-product-name`,',
    '`icm-gift-note`',
  ]);
});

test('a rare element’s texts may not join the language files', (t) => {
  const path = source('components/b2b/quick-order/quick-order.texts.ts');
  const text = readFileSync(path, 'utf8');
  t.after(() => writeFileSync(path, text));
  writeFileSync(path, text.replace('  de: {', '};\nexport const translations = {\n  de: {'));
  fails('npm run build', /put de and fr beside en.*quick-order\.texts/);
});

test('a name that cannot be used is explained', () => {
  fails('npm run new-element', /missing required argument 'name'/);
  fails('npm run new-element Gift_Note', /is no element name/);
  fails('npm run new-element icm-basket', /exists already/);
  fails('npm run new-element gift-wrap gifts', /Allowed choices are account, b2b/);
});

test('a missing or unfitting translation stops the build', (t) => {
  const path = source('components/basket/gift.texts.ts');
  t.after(() => rmSync(path));
  writeFileSync(
    path,
    `export const giftTexts = { en: { gift: 'A', wrap: '{count} B' }, de: { gift: 'A', wrap: 'B' }, fr: {} };`,
  );
  fails(
    'npm run generate',
    /"gift" is a key of .* already[^]*"wrap" has the placeholders \[\] in de[^]*"wrap" has no text in fr/,
  );
});

test('lint refuses an upward import, a lazy circle, and state in a module', () => {
  appendFileSync(
    source('runtime/refresh.ts'),
    `export const up = () => import('../ui/icons.js');\nexport const seen = new Set();\n`,
  );
  appendFileSync(join(copy, 'packages/core/src/util/cached.ts'), `export const round = () => import('../shop.js');\n`);
  const { output } = run('npx depcruise "packages/*/src/**/*.ts"');
  assert.match(output, /runtime-imports-downward/);
  assert.match(output, /no-circle[^]*cached\.ts/);
  fails('npx eslint packages/elements/src/runtime/refresh.ts', /Keep state in the runtime/);
});
