import { pagePart } from './runtime.js';

const VERSION = 1;

export interface Stored<T> {
  read(): T | undefined;
  /** Nothing removes the entry. */
  write(value: T | undefined): void;
}

/** A versioned JSON entry in the browser's storage, or in memory for this page where that is blocked or full. */
export function stored<T>(area: 'localStorage' | 'sessionStorage', name: string): Stored<T> {
  const key = `icm-elements:${name}`;
  const memory = (): { fallback?: [T | undefined] } => pagePart(`storage ${area} ${name}`, () => ({}));
  return {
    read() {
      const { fallback } = memory();
      if (fallback) return fallback[0];
      try {
        const entry = JSON.parse(window[area].getItem(key)!) as { version: number; value: T };
        return entry.version === VERSION ? entry.value : undefined;
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        if (value === undefined) window[area].removeItem(key);
        else window[area].setItem(key, JSON.stringify({ version: VERSION, value }));
        memory().fallback = undefined;
      } catch {
        memory().fallback = [value];
      }
    },
  };
}
