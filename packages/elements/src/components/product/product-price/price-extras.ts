// Few prices are sums or show their tiers, so these load only for those.
import { summedPrice } from '@icm-elements/core';
import { renderTiers } from './tiers.js';

export { renderTiers, summedPrice };
