// Loaded once an add is likely, and with it the session and the basket.
import { html } from 'lit';
import { addStyles } from '../../../ui/add-styles.js';
import { CHECK, icon } from '../../../ui/icons.js';
import type { AddAttempt, Press } from './add-attempt.js';
import { sendAdd } from './send-add.js';
import { symbolStyles } from './symbol.styles.js';

/** A fast ICM answers between the two taps of a double tap, so being busy is not guard enough. */
const DOUBLE_TAP_MS = 400;
const CONFIRMATION_MS = 2500;

/** Takes the button from the press to the confirmation. Resolves once the add has ended. */
export async function runAdd(press: Press, update: (changes: Partial<AddAttempt>) => void): Promise<void> {
  addStyles(press.host, symbolStyles);
  update({ symbol: html`<span class="spinner"></span>` });
  const unlockAt = Date.now() + DOUBLE_TAP_MS;
  const feedback = await sendAdd(press);
  const rest = { phase: undefined, symbol: undefined, ignoresPresses: false };
  if (!feedback || feedback.kind === 'error') return update({ ...rest, feedback });
  update({ phase: 'added', symbol: icon(CHECK), feedback });
  const lockedFor = Math.max(0, unlockAt - Date.now());
  setTimeout(() => update({ ignoresPresses: false }), lockedFor);
  setTimeout(() => update(rest), lockedFor + CONFIRMATION_MS);
}
