// The guide's recipe in the real CKEditor 5. With the GPL key, it reports to no one.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { ALLOW_LISTS, DATA_FORM, outlinesOf, SAMPLES } from '../fixtures/editor-samples.js';
import { eventually, linesIn, newVisitor, openSite, pageReads } from '../helpers.js';
import { createProject } from './project.js';

const project = await createProject(after, ['ckeditor5@49']);
const [, RECIPE] = /### CKEditor 5[^]*?```js\n([^]*?)```/.exec(readFileSync('docs/guides/cms.md', 'utf8'));

async function openEditor(t) {
  const { page, problems } = await newVisitor(t);
  await page.setContent('<!doctype html><div id="editor"></div>');
  await page.addScriptTag({ path: join(project, 'node_modules/ckeditor5/dist/browser/ckeditor5.umd.js') });
  await page.evaluate(`(async (lists, { ClassicEditor, Essentials, Paragraph, GeneralHtmlSupport }) => {
    ${RECIPE}
    window.ckeditor = editor;
  })(${JSON.stringify(ALLOW_LISTS)}, CKEDITOR)`);
  const save = (samples) =>
    page.evaluate((all) => all.map((html) => (window.ckeditor.setData(html), window.ckeditor.getData())), samples);
  return { page, problems, save };
}

test('it keeps every element with its attributes, and the data form', async (t) => {
  const { page, problems, save } = await openEditor(t);
  const samples = [
    ...SAMPLES,
    DATA_FORM,
    '<icm-search for="found" id="a" class="wide" slot="top" style="--icm-accent:#aa0044;"></icm-search>',
  ];
  const saved = await save(samples);
  assert.deepEqual(await outlinesOf(page, saved), await outlinesOf(page, samples));
  assert.deepEqual([await save(saved), problems], [saved, []]);
});

test('it drops an element’s handlers, and the settings that name another server', async (t) => {
  const { save } = await openEditor(t);
  assert.deepEqual(
    await save([
      '<icm-shop url="http://127.0.0.1:1" currency="EUR" onclick="x()"></icm-shop>',
      '<div data-icm="shop" data-url="http://127.0.0.1:1">Text</div>',
    ]),
    ['<icm-shop currency="EUR"></icm-shop>', '<div data-icm="shop">Text</div>'],
  );
});

test('an author edits the text beside the elements, and a shopper buys from what was saved', async (t) => {
  const post = (start) =>
    `<p>${start}Only <icm-product-price sku="A-100"></icm-product-price> today.</p>` +
    '<icm-product-list skus="D-400"><template><h3><icm-product-name></icm-product-name></h3><icm-add-to-cart></icm-add-to-cart></template></icm-product-list>';
  const editor = await openEditor(t);
  await editor.save([post('')]);
  await editor.page
    .getByRole('textbox')
    .getByText('Only')
    .click({ position: { x: 1, y: 5 } });
  await editor.page.keyboard.type('New: ');
  const saved = await editor.page.evaluate(() => window.ckeditor.getData());
  assert.equal(saved.replace('&nbsp;', ' '), post('New: '));

  const { page, sandbox, problems } = await openSite(t, ({ script }) => script + saved);
  await pageReads(page, /^New: Only \$79\.00 today\. .*Glass Carafe/);
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await eventually(() => assert.deepEqual([linesIn(sandbox), problems], [[['1 D-400']], []]));
});
