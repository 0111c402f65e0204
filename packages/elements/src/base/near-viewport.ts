import { isDebugging } from '../runtime/faults.js';
import { pagePart } from '../runtime/runtime.js';

// An author wants to hear of every fault, however far down the page.
const MARGIN = isDebugging ? '1000000px' : '800px';

function createWatcher(): { callbacks: WeakMap<Element, () => void>; observer: IntersectionObserver } {
  const callbacks = new WeakMap<Element, () => void>();
  // `scrollMargin` does for carousels and drawers what `rootMargin` does for the page.
  const options = { rootMargin: MARGIN, scrollMargin: '300px' };
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) callbacks.get(target)?.();
  }, options);
  return { callbacks, observer };
}

/** Calls back once, when the element first comes near the viewport. Returns the function that cancels that. */
export function whenNearViewport(element: Element, callback: () => void): () => void {
  const { callbacks, observer } = pagePart('viewport', createWatcher);
  const cancel = (): void => {
    callbacks.delete(element);
    observer.unobserve(element);
  };
  callbacks.set(element, () => {
    cancel();
    callback();
  });
  observer.observe(element);
  return cancel;
}
