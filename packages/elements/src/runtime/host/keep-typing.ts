import { listen } from '../runtime.js';
import { isOurs } from './is-ours.js';

/** Our fields' own listeners need these. */
const STEERING_KEYS = /^(Enter|Arrow(Up|Down))$/;

const stop = (event: Event): void => event.stopImmediatePropagation();

function shield(event: KeyboardEvent): void {
  const [field] = event.composedPath() as Element[];
  // AltGr, which types characters, reports both Control and Alt.
  const isCommand = /^(Escape|Tab|F\d+)$/.test(event.key) || event.metaKey || (event.ctrlKey && !event.altKey);
  if (isCommand || !field?.matches?.('input,textarea,select') || !isOurs(field)) return;
  if (STEERING_KEYS.test(event.key)) field.getRootNode().addEventListener(event.type, stop, { once: true });
  else stop(event);
}

/**
 * A host's single-key shortcuts spare what is typed into a field, but of ours they see only the element round it. So
 * those keys do not reach the host.
 */
export function keepTyping(): void {
  for (const type of ['keydown', 'keypress', 'keyup']) listen(window, type, shield, { capture: true });
}
