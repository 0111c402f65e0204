import type { Settings } from '../settings.js';

/** What ICM is left to choose by itself is missing. */
export interface Market {
  locale?: string;
  currency?: string;
}

/** For a request that goes out beside the configuration: only what the settings name in full. */
export const guessMarket = ({ locale, currency }: Settings): Market => ({
  locale: locale?.includes('_') ? locale : undefined,
  currency,
});
