import { IcmError } from '../errors.js';

/** Whether the server answers, so that waiting will not help. A failed import tells no status, only its address. */
async function isGone(url: string | undefined): Promise<boolean> {
  if (!url) return globalThis.navigator?.onLine;
  const answer = await fetch(url, { method: 'HEAD', mode: 'no-cors' }).catch(() => undefined);
  return Boolean(answer && answer.status < 500 && answer.status !== 429);
}

/**
 * Wraps an `import()`.
 * @throws {IcmError} `code-gone` if only a reload will help, as after a new release, or else `code-unreachable`.
 */
export const loadCode = <Module>(loading: Promise<Module>, subject = "the elements'"): Promise<Module> =>
  loading.catch(async (cause: unknown) => {
    // A script from `icm-elements build` knows better why it lacks the code.
    if (cause instanceof IcmError) throw cause;
    const [url, folder = 'its server'] = /(https?:\S+\/)\S*/.exec(String(cause)) ?? [];
    throw new IcmError(
      (await isGone(url)) ? 'code-gone' : 'code-unreachable',
      `Could not load ${subject} code from ${folder}. Publish all built files there, or set data-deploy-url.`,
      { cause },
    );
  });
