import { withCode } from '../../../runtime/code.js';
import { logOnce } from '../../../runtime/report.js';
import { runtime } from '../../../runtime/runtime.js';
import { discoverElements } from '../../discover.js';

/** In this time, an app's bundle or the shop's own code may still define the tag. */
const PATIENCE_MS = 1000;

const importUpgrade = (): Promise<typeof import('../../data-icm/upgrade.js')> => import('../../data-icm/upgrade.js');

const fill = (placeholder: Element): void => withCode(importUpgrade, ({ upgrade }) => upgrade(placeholder));

function warnIfUndefined(element: Element): void {
  const tag = element.localName;
  const name = tag.slice('icm-'.length);
  const message = `This script lacks <${tag}>. Check its spelling, or add "--elements ${name}" to icm-elements build.`;
  setTimeout(() => customElements.get(tag) || logOnce('warn', message, element), PATIENCE_MS);
}

/** Fills the `data-icm` placeholders, and tells the author of each tag that was not named. */
export function watchPage(): void {
  if (globalThis.document && !runtime().isGuest) queueMicrotask(() => discoverElements(warnIfUndefined, fill));
}
