const POLL_MS = 250;

/** `pushState` fires no event but the Navigation API's. Without that we poll, rather than patch the host's `history`. */
export function watchUrl(listener: () => void): () => void {
  const { navigation } = globalThis as { navigation?: EventTarget };
  if (navigation) {
    navigation.addEventListener('currententrychange', listener);
    return () => navigation.removeEventListener('currententrychange', listener);
  }
  let seen = location.href;
  const timer = setInterval(() => {
    if (seen !== location.href) listener();
    seen = location.href;
  }, POLL_MS);
  return () => clearInterval(timer);
}
