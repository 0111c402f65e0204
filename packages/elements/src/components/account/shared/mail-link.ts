import { takeParameters } from '../../../runtime/identity/take-parameters.js';
import { pagePart } from '../../../runtime/runtime.js';

export interface MailLink {
  id: string;
  hash: string;
}

const ID_NAMES = ['uid', 'PersonalDataRequestID'] as const;

const taken = (): Map<string, MailLink> => pagePart('own mail links', () => new Map<string, MailLink>());

/**
 * The id and secret of a link in one of ICM's mails. They leave the address bar, and are kept for as long as the page is,
 * since a framework may make the element anew. Nothing if the page was opened without them.
 */
export function takeMailLink(idName: (typeof ID_NAMES)[number]): MailLink | undefined {
  const key = `${location.pathname} ${idName}`;
  const given = new URLSearchParams(location.search);
  // Another element's link has a Hash too. With no id at all, the link is damaged, and its secret must still go.
  if (given.has(idName) || (given.has('Hash') && !ID_NAMES.some((name) => given.has(name)))) {
    const query = takeParameters([idName, 'Hash']);
    // A plus sign that the mail left unencoded has become a space.
    const read = (name: string): string => (query.get(name) ?? '').replaceAll(' ', '+');
    taken().set(key, { id: read(idName), hash: read('Hash') });
  }
  return taken().get(key);
}

export const forgetMailLink = (idName: string): void => void taken().delete(`${location.pathname} ${idName}`);
