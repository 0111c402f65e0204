'use client';

import { type ReactNode, use, useEffect } from 'react';

const tilesShown = new Promise<void>((resolve) => {
  const check = (): unknown =>
    typeof document === 'undefined' || document.querySelector('[slot=tiles]') ? resolve() : setTimeout(check, 50);
  check();
});

/** Hydrates only once the list has its tiles, as a part with slow code may. */
export function AfterTiles({ children }: { children: ReactNode }): ReactNode {
  use(tilesShown);
  useEffect(() => void document.documentElement.toggleAttribute('data-hydrated', true), []);
  return children;
}
