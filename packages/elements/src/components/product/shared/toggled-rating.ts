import type { Shop } from '@icm-elements/core';
import { html, nothing } from 'lit';
import { needCode } from '../../../runtime/code.js';

const importRating = (): Promise<unknown> => import('../product-rating/define.js');

/** Nothing where the feature is off. Until its code is there, the element stays empty. */
export const loadRating = (shop: Shop): Promise<void> | undefined =>
  shop.hasFeature('rating') ? needCode(importRating).attempt : undefined;

/** The stars in a card or a detail, whose code loads only where the feature is on. */
export const rating = (shop: Shop, isCompact = false): unknown =>
  loadRating(shop) ? html`<icm-product-rating part="rating" ?compact=${isCompact}></icm-product-rating>` : nothing;
