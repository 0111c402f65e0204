import type { ReactiveElement } from 'lit';
import { lockScrolling } from './scroll-lock.js';
import { createStandIn, type Surroundings } from './stand-in.js';

/** Nothing announces that an ancestor has been hidden. */
const LOOK_MS = 100;
/** They would act on a click inside the dialog, or hide it from screen readers. */
const UNFIT_ANCESTORS = 'a, label, summary, button, [aria-hidden=true], [inert]';
/** To the host they would look like use of its menu or carousel, which may cancel them. */
const OWN_EVENTS =
  'click dblclick auxclick contextmenu mousedown mouseup pointerdown pointerup touchstart touchmove touchend wheel ' +
  'keydown keypress keyup focusin focusout selectstart';

const stop = (event: Event): void => event.stopPropagation();

/**
 * Shows a dialog, whatever becomes of the place where its host stands. Returns the function that closes it.
 * @param onEscape Hears the key before any script of the host, whose own modal would close with it.
 */
export function showModal(
  dialog: HTMLDialogElement,
  host: ReactiveElement,
  surroundings: Surroundings,
  onEscape: () => void,
): () => void {
  const [home, next] = [dialog.parentNode!, dialog.nextSibling];
  const opener = host.shadowRoot!.activeElement as HTMLElement | null;
  const showing = new AbortController();
  const { signal } = showing;
  let standIn: ShadowRoot | undefined;

  function keepVisible(): void {
    if (
      standIn ||
      (dialog.matches(':modal') && (dialog.checkVisibility?.() ?? dialog.offsetWidth) && !host.closest(UNFIT_ANCESTORS))
    )
      return;
    standIn = createStandIn(host, surroundings);
    dialog.close();
    standIn.append(dialog);
    if (dialog.querySelector('slot')) standIn.host.append(...host.childNodes);
    dialog.showModal();
  }

  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || !dialog.matches(':focus-within')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    onEscape();
  }

  for (const type of OWN_EVENTS.split(' ')) dialog.addEventListener(type, stop, { signal, passive: true });
  window.addEventListener('keydown', onKeydown, { signal, capture: true });
  if (dialog.isConnected) dialog.showModal();
  keepVisible();
  const timer = setInterval(keepVisible, LOOK_MS);
  const unlock = lockScrolling();

  return () => {
    showing.abort();
    clearInterval(timer);
    unlock();
    dialog.close();
    if (!standIn) return;
    home.insertBefore(dialog, next);
    host.append(...standIn.host.childNodes);
    standIn.host.remove();
    opener?.focus();
  };
}
