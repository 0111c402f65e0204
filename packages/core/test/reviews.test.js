import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listReviews, OwnReviews } from '@icm-elements/core';
import { openShop } from './helpers.js';
import { BUSINESS, openBrowser, PRIVATE } from './open-browser.js';

const query = { sku: 'PRESS-1', page: 1, pageSize: 5 };
const draft = { title: 'Lovely', content: 'Every day.', rating: 4, showsName: false };

for (const [switches, requests] of [
  [{}, 2],
  [{ reviewAuthors: 'all' }, 7],
  [{ reviewAttributes: false }, 7],
]) {
  test(`two pages of reviews take ${requests} requests, and name only who allowed it, with ${JSON.stringify(switches)}`, async (t) => {
    const { shop, sandbox } = await openShop(t, switches);
    const { reviews, total, ratings } = await listReviews(shop, query);
    assert.deepEqual(
      reviews.map(({ author }) => author),
      ['Ada Reed', 'Ben Moss', undefined, 'Dev Rao', 'Edda Lind'],
    );
    assert.deepEqual([total, reviews[0].day, reviews[0].rating], [31, '2025-12-31', 4]);
    assert.deepEqual(ratings, switches.reviewAttributes === false ? undefined : [0, 0, 10, 11, 10]);
    assert.deepEqual(
      (await listReviews(shop, { ...query, page: 7 })).reviews.map(({ id }) => id),
      ['r31'],
    );
    assert.equal(sandbox.requests.filter(({ resource }) => resource.includes('reviews')).length, requests);
  });
}

test('a review is written once through a lost answer and a repeat, awaits moderation, and is deleted', async (t) => {
  const { sandbox, shop, session, signIn } = await openBrowser(t);
  await signIn(PRIVATE);
  const own = new OwnReviews(session);
  own.follow('D-400');
  const held = () => own.value.get('D-400').map(({ status }) => status);
  sandbox.fail({ resource: 'products/D-400/reviews', method: 'POST', mode: 'lose-answer', status: 504, times: 1 });
  await Promise.all([own.submit('D-400', draft, 'en_US'), own.submit('D-400', draft, 'en_US')]);
  await assert.rejects(own.submit('D-400', { ...draft, title: 'Again' }, 'en_US'), { status: 422 });
  const posts = sandbox.requests.filter(({ method, resource }) => method === 'POST' && resource.endsWith('reviews'));
  assert.deepEqual([posts.length, held()], [1, ['pending']]);
  assert.equal((await listReviews(shop, { ...query, sku: 'D-400' })).total, 0);

  const [{ id }] = sandbox.reviews();
  sandbox.moderateReview(id, 'APPROVED');
  await own.refresh();
  assert.deepEqual(held(), ['published']);
  await own.remove('D-400', id);
  assert.deepEqual([held(), sandbox.reviews()], [[], []]);
});

test('one customer’s review is not the next one’s to see as their own', async (t) => {
  const { sandbox, session, signIn } = await openBrowser(t, { reviewModeration: false });
  await signIn(PRIVATE);
  const own = new OwnReviews(session);
  own.follow('D-400');
  await own.submit('D-400', draft, 'en_US');
  await signIn(BUSINESS);
  assert.equal(own.value, undefined);
  await own.refresh();
  assert.deepEqual([own.value.get('D-400'), sandbox.reviews().length], [[], 1]);
});
