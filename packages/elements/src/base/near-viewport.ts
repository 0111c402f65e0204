import { isDebugging } from '../runtime/faults.js';

// An author wants to hear of every fault, however far down the page.
const MARGIN = isDebugging ? '1000000px' : '800px';

const callbacks = new WeakMap<Element, () => void>();
let observer: IntersectionObserver | undefined;

/** Calls back once, when the element first comes near the viewport. Returns the function that cancels that. */
export function whenNearViewport(element: Element, callback: () => void): () => void {
  // `scrollMargin` does for carousels and drawers what `rootMargin` does for the page.
  const options = { rootMargin: MARGIN, scrollMargin: '300px' };
  observer ??= new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) callbacks.get(target)?.();
  }, options);
  const cancel = (): void => {
    callbacks.delete(element);
    observer!.unobserve(element);
  };
  callbacks.set(element, () => {
    cancel();
    callback();
  });
  observer.observe(element);
  return cancel;
}
