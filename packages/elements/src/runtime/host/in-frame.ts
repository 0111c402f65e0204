// For a page inside a frame, such as a site builder's HTML block.
import { listen } from '../runtime.js';
import { pageSettings } from '../settings/page-settings.js';
import { isOurs } from './is-ours.js';
import { leaveFor } from './leave-frame.js';

const ownIn = <Found extends Element>(event: Event, selector: string): Found | undefined =>
  (event.composedPath() as Element[]).find((node) => node.matches?.(selector) && isOurs(node)) as Found | undefined;

/** A sandbox without `allow-forms` fires no `submit`. Enter in a field arrives here too, as a click on the button. */
function submitAnyway(event: MouseEvent): void {
  const submitter = ownIn<HTMLButtonElement>(event, 'form button:not([type=button])');
  if (!submitter?.form) return;
  event.preventDefault();
  if (submitter.form.reportValidity())
    submitter.form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter }));
}

/** The storefront does not fit into a frame, and may refuse to show there. A punchout visit belongs in its own. */
function leaveByLink(event: MouseEvent): void {
  const link = ownIn<HTMLAnchorElement>(event, 'a[href]:not([target])');
  const isPlain = !event.defaultPrevented && !event.ctrlKey && !event.metaKey && !event.shiftKey;
  const staysInside = pageSettings().identityProvider === 'punchout' || document.querySelector('base[target]');
  if (link && isPlain && !staysInside && link.origin !== location.origin && leaveFor(link.href)) event.preventDefault();
}

export function adaptToFrame(): void {
  listen(window, 'click', submitAnyway, { capture: true });
  // A dialog keeps its clicks from the page, so the link itself is the last place to hear them.
  const hearAtLink = (event: Event): void =>
    ownIn(event, 'a')?.addEventListener('click', leaveByLink as EventListener, { once: true });
  listen(window, 'click', hearAtLink, { capture: true });
}
