import type { SignInInput } from '../../../runtime/identity/provider.js';

/** Browsers take a navigation for the sign of success, and there is none here. */
export function offerToPasswordManager({ login: id, password }: SignInInput): void {
  const { PasswordCredential } = globalThis as { PasswordCredential?: new (data: object) => Credential };
  if (id && password && PasswordCredential)
    navigator.credentials.store(new PasswordCredential({ id, password })).catch(() => {});
}
