import type { Punchout } from '@icm-elements/core';
import { listen } from '../runtime.js';
import { stored } from '../storage.js';

/** Stands in a tab's storage for a visit that never began, so that a reload does not open the shop. */
const FAILED = 'failed';

export interface TabVisit {
  /** The one that this tab belongs to. */
  read(): Punchout | typeof FAILED | undefined;
  /** The one that the buyer worked in last, in whichever tab. */
  readLatest(): Punchout | undefined;
  /** No new tab joins a visit that has returned its basket. */
  forgetLatest(): void;
  write(visit: Punchout | typeof FAILED | undefined): void;
}

/** A buyer may have several requisitions open, so each tab keeps its own visit, with its basket and return address. */
export function tabVisit(channel: string): TabVisit {
  const own = stored<Punchout | typeof FAILED>('sessionStorage', `punchout:${channel}`);
  const latest = stored<Punchout>('localStorage', `punchout:${channel}`);

  function markAsLatest(): void {
    const visit = own.read();
    if (visit && visit !== FAILED && visit.basketId !== latest.read()?.basketId) latest.write(visit);
  }
  // A link that opens in a new tab starts with one of these, and that tab belongs to the same visit.
  for (const type of ['pointerdown', 'keydown']) listen(window, type, markAsLatest, { capture: true });

  return {
    read: own.read,
    readLatest: latest.read,
    forgetLatest: () => latest.write(undefined),
    write(visit) {
      own.write(visit);
      if (visit && visit !== FAILED) markAsLatest();
      else latest.write(undefined);
    },
  };
}
