import { pagePart } from '../runtime.js';

const listeners = (): (() => void)[] => pagePart('shop listeners', () => []);

export const onShopChange = (listener: () => void): void => void listeners().push(listener);

/** The settings or the visitor have changed, so each element must ask for its shop anew. */
export const announceShopChange = (): void => listeners().forEach((listener) => listener());
