import { listen } from '../runtime.js';
import { isOurs } from './is-ours.js';

/** In a linked teaser, a press on one of our controls is for that control alone. */
export function keepPressesFromLinks(): void {
  function onClick(event: Event): void {
    const path = event.composedPath() as Element[];
    const control = path.find((node) => node.matches?.('button,input,select,label,summary,a'));
    const link = path.findIndex((node) => node.matches?.('a[href],[onclick],[role=link]') && !isOurs(node));
    if (link < 0 || !control || !isOurs(control) || path.indexOf(control) > link) return;
    // The others have a default action of their own, which takes the link's place.
    if (control.matches('[type=button],select,input:not([type])')) event.preventDefault();
    path[link - 1]!.addEventListener('click', () => event.stopPropagation(), { once: true });
  }
  listen(window, 'click', onClick, { capture: true });
}
