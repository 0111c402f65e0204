// What the plugin directory and translators read from the zip.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { mo, po } from 'gettext-parser';
import { ensureProgram } from '../../tools/test/debian.ts';

const MODULES = 'packages/wordpress/dist';
const files = unzipSync(readFileSync(`${MODULES}/icm-elements.zip`));
const read = (name) => Buffer.from(files[`icm-elements/${name}`]);
const headerOf = (name, field) => new RegExp(`^[ *]*${field}: (.+)$`, 'm').exec(read(name).toString())[1];

const entriesOf = ({ translations }) =>
  Object.values(translations)
    .flatMap(Object.values)
    .filter(({ msgid }) => msgid);
const keysOf = (entries) => entries.map(({ msgctxt, msgid }) => (msgctxt ? `${msgctxt}: ${msgid}` : msgid)).sort();

function textsIn(input, language) {
  const options = ['--from-code=UTF-8', '-k__', '-kesc_html__', '--force-po', '-L', language, '-o', '-', '-'];
  return keysOf(entriesOf(po.parse(execFileSync(ensureProgram('xgettext', 'gettext'), options, { input }), 'utf-8')));
}

test('readme.txt agrees with the plugin’s header', () => {
  for (const field of ['Requires at least', 'Requires PHP', 'License'])
    assert.equal(headerOf('readme.txt', field), headerOf('icm-elements.php', field));
  const { version } = JSON.parse(readFileSync('packages/wordpress/package.json', 'utf8'));
  assert.deepEqual([headerOf('readme.txt', 'Stable tag'), headerOf('icm-elements.php', 'Version')], [version, version]);
  const [head, summary] = read('readme.txt').toString().split('\n\n');
  assert.equal(head.split('\n')[0], `=== ${headerOf('icm-elements.php', 'Plugin Name')} ===`);
  assert.equal(summary, headerOf('icm-elements.php', 'Description'));
  assert.ok(summary.length <= 150, 'The directory cuts a longer one.');
});

test('each text that gettext finds in the plugin is in the template, and is translated', () => {
  // From before minifying, where gettext loses its way. The template's references come from the minified file.
  const modules = readdirSync(MODULES).filter((name) => name.endsWith('.js'));
  const inScript = textsIn(modules.map((name) => readFileSync(`${MODULES}/${name}`)).join('\n'), 'JavaScript');
  const { title, description, keywords } = JSON.parse(read('block.json'));
  const texts = new Set([
    ...inScript,
    ...Object.keys(files).flatMap((name) => (name.endsWith('.php') ? textsIn(files[name], 'PHP') : [])),
    headerOf('icm-elements.php', 'Description'),
    `block title: ${title}`,
    `block description: ${description}`,
    ...keywords.map((keyword) => `block keyword: ${keyword}`),
  ]);
  const template = entriesOf(po.parse(read('languages/icm-elements.pot')));
  assert.deepEqual(keysOf(template), [...texts].sort());
  assert.deepEqual(keysOf(template.filter(({ comments }) => comments?.reference === 'block.js:1')), inScript);
  for (const locale of ['de_DE', 'fr_FR']) {
    const entries = entriesOf(mo.parse(read(`languages/icm-elements-${locale}.mo`)));
    assert.deepEqual(keysOf(entries.filter(({ msgstr }) => msgstr[0])), keysOf(template));
  }
});
