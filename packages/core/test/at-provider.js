import { readProviderReturn } from '@icm-elements/core';

export const PAGE = 'https://magazine.example/story?utm=a%20b+c&flag';

/** To come back with nothing, as by the Back button, is to cancel. */
export const BACK = { status: 'CANCEL', parameters: [] };

/** Presses a button at the sandbox's provider. Resolves to the answer that the shopper comes back with. */
export async function decide(url, outcome) {
  const response = await fetch(url, { method: 'POST', body: new URLSearchParams({ outcome }), redirect: 'manual' });
  await response.text();
  return readProviderReturn(response.headers.get('location'), PAGE).answer;
}
