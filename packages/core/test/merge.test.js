import assert from 'node:assert/strict';
import { test } from 'node:test';
import { item, linesOf, openBrowser, PRIVATE } from './open-browser.js';

for (const mergeKeepsSource of [false, true])
  test(`a sign-out during the merge leaves the items in one basket (source kept: ${mergeKeepsSource})`, async (t) => {
    async function signOutAtMerge(url, init) {
      const response = await fetch(url, init);
      if (url.endsWith('/merges')) await session.signOut();
      return response;
    }
    const { session, store, signIn } = await openBrowser(t, { mergeKeepsSource }, {}, { fetch: signOutAtMerge });
    await store.add([item('A-100', 2), item('B-200')]);
    await signIn(PRIVATE);
    await store.refresh();
    assert.deepEqual([session.status, linesOf(store) ?? []], ['anonymous', []]);
    await signIn(PRIVATE);
    await store.refresh();
    assert.deepEqual(linesOf(store), ['2 A-100', '1 B-200']);
  });
