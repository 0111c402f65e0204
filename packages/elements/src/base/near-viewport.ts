import { isDebugging } from '../runtime/faults.js';
import { listen, pagePart } from '../runtime/runtime.js';

// An author wants to hear of every fault, however far down the page.
const MARGIN = isDebugging ? '1000000px' : '800px';
/** A browser prints what is there at once, so the shortcut waits this long for the rest. */
const PRINT_DELAY_MS = 1500;

interface Watcher {
  callbacks: Map<Element, () => void>;
  observer: IntersectionObserver;
  /** Whoever prints, searches, selects or saves the page needs all of it. */
  isAllNeeded: boolean;
}

function createWatcher(): Watcher {
  const callbacks = new Map<Element, () => void>();
  // `scrollMargin` does for carousels and drawers what `rootMargin` does for the page.
  const options = { rootMargin: MARGIN, scrollMargin: '300px' };
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) callbacks.get(target)?.();
  }, options);
  const printing = matchMedia('print');
  const watcher = { callbacks, observer, isAllNeeded: printing.matches };

  function loadAll(): void {
    watcher.isAllNeeded = true;
    callbacks.forEach((callback) => callback());
  }
  function onKeydown(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
    const isInField = (event.composedPath()[0] as Element).matches?.('input,textarea');
    if (!/^[fgps]$/.test(command) && event.key !== 'F3' && (command !== 'a' || isInField)) return;
    if (command === 'p' && callbacks.size && !event.shiftKey && !event.defaultPrevented) {
      event.preventDefault();
      setTimeout(print, PRINT_DELAY_MS);
    }
    loadAll();
  }
  listen(window, 'beforeprint', loadAll);
  listen(printing, 'change', loadAll);
  listen(window, 'keydown', onKeydown);
  return watcher;
}

/** Calls back once, when the element first comes near the viewport. Returns the function that cancels that. */
export function whenNearViewport(element: Element, callback: () => void): () => void {
  const { callbacks, observer, isAllNeeded } = pagePart('viewport', createWatcher);
  const cancel = (): void => {
    callbacks.delete(element);
    observer.unobserve(element);
  };
  callbacks.set(element, () => {
    cancel();
    callback();
  });
  if (isAllNeeded) queueMicrotask(() => callbacks.get(element)?.());
  else observer.observe(element);
  return cancel;
}
