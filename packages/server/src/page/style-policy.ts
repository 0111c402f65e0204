import parsePolicy from 'content-security-policy-parser';

/** The first of them that a policy has decides on a `<style>`. */
const DIRECTIVES = ['style-src-elem', 'style-src', 'default-src'];
/** Each is tried against every policy. */
const MAX_NONCES = 8;

function styleSourcesOf(policy: string): string[] | undefined {
  const directives = parsePolicy(policy);
  return DIRECTIVES.map((name) => directives.get(name)).find(Boolean);
}

const noncesIn = (sources: string[] = []): string[] =>
  sources.flatMap((source) => /^'nonce-([\w+/-]+={0,2})'$/i.exec(source)?.[1] ?? []);

function allows(sources: string[] | undefined, nonce: string | undefined): boolean {
  if (!sources) return true;
  const nonces = noncesIn(sources);
  if (nonces.length) return nonces.includes(nonce!);
  // A hash, like a nonce, switches 'unsafe-inline' off.
  const has = (pattern: RegExp): boolean => sources.some((source) => pattern.test(source));
  return has(/^'unsafe-inline'$/i) && !has(/^'sha(256|384|512)-/i);
}

/** The nonce that a Content Security Policy asks of styles. */
export const nonceOf = (policy: string): string | undefined => noncesIn(styleSourcesOf(policy))[0];

/**
 * What our styles must carry to pass all of a page's Content Security Policies. Nothing if they cannot.
 * @param preferred Is taken if it passes.
 */
export function stylesUnder(policies: string[], preferred?: string): { nonce?: string } | undefined {
  const all = policies.map(styleSourcesOf);
  // Whichever passes all is in the first list that has any.
  const nonces = all.map(noncesIn).find(({ length }) => length) ?? [];
  return [preferred, ...nonces.slice(0, MAX_NONCES)]
    .map((nonce) => ({ nonce }))
    .find(({ nonce }) => all.every((sources) => allows(sources, nonce)));
}
