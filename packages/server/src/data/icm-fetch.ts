import { limit } from '@icm-elements/core';

/** A cold start must not look like an attack to ICM. */
const PARALLEL_REQUESTS = 32;

/**
 * The server's only way out. It reads below the REST root of the one configured ICM, and follows no redirect.
 * @param internalUrl Where this machine reaches the ICM that browsers know as `url`.
 * @param onAnswer Hears each status, and 0 where there was no answer.
 */
export function icmFetch(url: string, internalUrl: string, onAnswer: (status: number) => void): typeof fetch {
  const inTurn = limit(PARALLEL_REQUESTS);
  return async (input, init) => {
    const { href } = new URL(input as string);
    // Such as a channel named "..".
    if (!href.startsWith(`${url}/INTERSHOP/rest/`)) return new Response(null, { status: 404 });
    let status = 0;
    try {
      const response = await inTurn(() => fetch(internalUrl + href.slice(url.length), { ...init, redirect: 'manual' }));
      status = response.status;
      return response;
    } finally {
      onAnswer(status);
    }
  };
}
