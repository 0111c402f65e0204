import type { Money } from '@icm-elements/core';
import { stored } from '../../../runtime/storage.js';

/** What this tab must know of its checkout after a reload, or when it comes back from a provider. */
export interface TabNote {
  /** The page's address, while the shopper is at the provider. */
  leftFrom?: string;
  /** The receipt shows for as long as the basket's items have this digest. */
  receiptFor?: number;
  /** The total at the last press. */
  agreedTotal?: Money;
  /** The path of the page on which the dialog is open. */
  dialogAt?: string;
}

const entry = stored<TabNote>('sessionStorage', 'checkout');

export const readTabNote = (): TabNote => entry.read() ?? {};

export function updateTabNote(changes: TabNote): void {
  const next = { ...entry.read(), ...changes };
  entry.write(Object.values(next).some((value) => value !== undefined) ? next : undefined);
}

/** By the note, or where storage is blocked, by the address. */
export const isBackFromProvider = (): boolean =>
  Boolean(readTabNote().leftFrom) || location.search.includes('icm-payment=');
