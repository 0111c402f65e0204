import { randomBytes, randomUUID } from 'node:crypto';
import type { Switches } from './switches.js';

type Kind = 'access' | 'refresh' | 'id';

interface Issued {
  user: string;
  kind: Kind;
  expires: number;
  /** After a logout, it may still give access, but no new tokens. */
  isLoggedOut?: boolean;
}

const MAX_TOKENS = 100_000;
export const REFRESH_LIFETIME_SECONDS = 86_400;

export class Tokens {
  readonly #issued = new Map<string, Issued>();

  issue(user: string, kind: Kind, { tokenType, tokenLifetime }: Switches): string {
    const expires = Date.now() + 1000 * (kind === 'access' ? tokenLifetime : REFRESH_LIFETIME_SECONDS);
    const token = tokenType === 'jwt' ? jwt(user, expires) : opaque();
    this.accept(token, { user, kind, expires });
    return token;
  }

  accept(token: string, issued: Issued): void {
    this.#issued.set(token, issued);
    if (this.#issued.size > MAX_TOKENS) this.#issued.delete(this.#issued.keys().next().value!);
  }

  revoke(isMeant: (issued: Issued & { token: string }) => boolean): void {
    for (const [token, issued] of this.#issued) if (isMeant({ ...issued, token })) this.#issued.delete(token);
  }

  /** Ends the renewal of all of a user's tokens. */
  logOut(user: string, { logoutEndsAccess }: Switches): void {
    this.revoke((issued) => issued.user === user && (logoutEndsAccess || issued.kind === 'refresh'));
    for (const issued of this.#issued.values()) if (issued.user === user) issued.isLoggedOut = true;
  }

  /** Whom the refresh grant gives new tokens for this one. */
  userToRenew(token: string, { refreshWithAccessToken }: Switches): string | undefined {
    if (this.#issued.get(token)?.isLoggedOut) return undefined;
    return this.userOf(token, refreshWithAccessToken ? undefined : 'refresh');
  }

  userOf(token: string, kind?: Kind): string | undefined {
    const issued = this.#issued.get(token);
    return issued && issued.expires > Date.now() && issued.kind === (kind ?? issued.kind) ? issued.user : undefined;
  }

  clear(): void {
    this.#issued.clear();
  }
}

/** It has each character that needs encoding in a form or a cookie. */
const opaque = (): string =>
  `encryption0@PBE:${randomBytes(9).toString('base64')}|+/${randomBytes(16).toString('base64')}`;

function jwt(user: string, expires: number): string {
  const parts = [
    { alg: 'HS256', typ: 'JWT' },
    { sub: user, exp: Math.floor(expires / 1000), jti: randomUUID() },
  ];
  return [...parts.map((part) => Buffer.from(JSON.stringify(part))), randomBytes(32)]
    .map((part) => part.toString('base64url'))
    .join('.');
}
