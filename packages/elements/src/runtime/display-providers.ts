import type { DisplayProvider } from '@icm-elements/core';
import { refreshPage } from './refresh.js';
import { pagePart } from './runtime.js';

export const displayProviders = (): Set<DisplayProvider> => pagePart('display providers', () => new Set());

/** Adds a rule of the shop's own to every product context. Returns the function that removes it. */
export function registerDisplayProvider(provider: DisplayProvider): () => void {
  displayProviders().add(provider);
  refreshPage();
  return () => {
    displayProviders().delete(provider);
    refreshPage();
  };
}
