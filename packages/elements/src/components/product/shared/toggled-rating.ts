import type { Shop } from '@icm-elements/core';
import { html, nothing } from 'lit';

let loading: Promise<unknown> | undefined;

/** Without its code, the element stays empty. */
export const loadRating = (): Promise<unknown> => (loading ??= import('../product-rating/define.js').catch(() => {}));

/** The stars in a card or a detail, whose code loads only where the feature is on. */
export function rating(shop: Shop): unknown {
  if (!shop.hasFeature('rating')) return nothing;
  void loadRating();
  return html`<icm-product-rating part="rating"></icm-product-rating>`;
}
