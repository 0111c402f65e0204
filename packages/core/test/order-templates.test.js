import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OrderTemplates } from '@icm-elements/core';
import { BUSINESS, item, openBrowser } from './open-browser.js';

const resource = 'customers/-/users/-/wishlists';

async function open(t, switches) {
  const { sandbox, session, signIn } = await openBrowser(t, switches);
  await signIn(BUSINESS);
  const templates = new OrderTemplates(session);
  const loseAnswer = () => sandbox.fail({ resource, method: 'POST', mode: 'lose-answer', status: 504, times: 1 });
  return { sandbox, templates, loseAnswer, held: () => sandbox.orderTemplates(BUSINESS) };
}

for (const repeatedListAdd of ['add', 'replace']) {
  test(`quantities come out right through lost answers, where a repeated add means ${repeatedListAdd}`, async (t) => {
    const { sandbox, templates, loseAnswer, held } = await open(t, { repeatedListAdd });
    const quantity = () => held()[0].items['A-100'];
    loseAnswer();
    const missed = await templates.add([item('A-100', 2), item('GONE'), item('A-100')], { title: 'Office' });
    assert.deepEqual([missed, held()], [['GONE'], [{ title: 'Office', items: { 'A-100': 3 } }]]);

    const [{ id }] = templates.lists;
    await templates.add([item('A-100', 3)], { id });
    assert.equal(quantity(), 6);
    loseAnswer();
    await templates.add([item('A-100', 2)], { id });
    assert.equal(quantity(), 8);
    for (const wanted of [4, 9]) {
      loseAnswer();
      await templates.setQuantity(id, 'A-100', wanted);
      assert.equal(quantity(), wanted);
    }

    sandbox.fail({ resource, method: 'POST', status: 503 });
    await assert.rejects(templates.setQuantity(id, 'A-100', 1), { status: 503 });
    assert.equal(quantity(), 9);
  });
}

test('a second try fills the template that the first one made, which can be renamed, emptied and deleted', async (t) => {
  const { sandbox, templates, held } = await open(t);
  sandbox.fail({ resource: `${resource}/*/products`, status: 503, times: 1 });
  await assert.rejects(templates.add([item('A-100')], { title: 'Office' }));
  await templates.add([item('A-100')], { title: 'Office' });
  const [{ id }] = templates.lists;
  await templates.rename(id, 'Kitchen');
  assert.deepEqual(held(), [{ title: 'Kitchen', items: { 'A-100': 1 } }]);
  await templates.remove('A-100', id);
  assert.deepEqual(templates.lists[0].items, []);
  await templates.delete(id);
  assert.deepEqual(held(), []);
});

const NAMES = ['A', 'B', 'C', 'D', 'E', 'F', 'G'];

async function openMany(t, switches) {
  const opened = await open(t, switches);
  const { sandbox, templates } = opened;
  for (const name of NAMES) sandbox.addOrderTemplate(BUSINESS, name, { 'A-100': 1 });
  const readBy = async (task) => {
    const from = sandbox.requests.length;
    await task();
    const reads = sandbox.requests.slice(from).filter(({ method }) => method === 'GET');
    const ids = reads.flatMap((request) => request.resource.split(`${resource}/`)[1] ?? []);
    return [...new Set(ids)].map((id) => templates.find(id)?.title);
  };
  return { ...opened, readBy, named: (name) => templates.lists.find(({ title }) => title === name) };
}

for (const readsNamesOnly of [false, true]) {
  test(`a change reads only the template that it concerns, with readsNamesOnly ${readsNamesOnly}`, async (t) => {
    const { templates, readBy, named, held } = await openMany(t);
    templates.readsNamesOnly = readsNamesOnly;
    assert.deepEqual((await readBy(() => templates.refresh())).sort(), readsNamesOnly ? [] : NAMES);
    const { id } = named('C');
    assert.deepEqual(await readBy(() => templates.add([item('A-100', 2)], { id })), ['C']);
    assert.deepEqual(held()[2], { title: 'C', items: { 'A-100': 3 } });
    assert.deepEqual(await readBy(() => templates.add([item('A-100')], { title: 'New' })), ['New']);
    assert.deepEqual(await readBy(() => templates.setQuantity(id, 'A-100', 1)), ['C']);
    assert.deepEqual(await readBy(() => templates.remove('A-100', id)), ['C']);
    assert.deepEqual(await readBy(() => templates.rename(id, 'Z')), ['Z']);
    assert.deepEqual(await readBy(() => templates.delete(id)), []);
    assert.equal(templates.lists.length, NAMES.length);
  });
}

test('an unreadable template leaves the others usable, and is not taken for empty', async (t) => {
  const { sandbox, templates, named, held } = await openMany(t);
  await templates.refresh();
  const { id } = named('B');
  sandbox.fail({ resource: `${resource}/${id}`, status: 500 });
  await templates.refresh();
  assert.deepEqual([templates.error, templates.lists?.length], [undefined, NAMES.length]);
  await templates.add([item('A-100')], { id: named('A').id });
  await assert.rejects(templates.add([item('A-100')], { id }), { status: 500 });
  await assert.rejects(templates.setQuantity(id, 'A-100', 4), { status: 500 });
  await assert.rejects(templates.remove('A-100', id), { status: 500 });
  assert.deepEqual(
    held()
      .slice(0, 2)
      .map(({ items }) => items['A-100']),
    [2, 1],
  );
});
