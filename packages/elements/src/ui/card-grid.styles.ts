import { css } from 'lit';

export const cardGridStyles = css`
  .grid {
    --_gap: var(--icm-list-gap, min(1.25em, 3vw));
    display: grid;
    /* Two columns on a phone: half the width is the minimum wherever the usual one does not fit twice. */
    grid-template-columns: repeat(auto-fill, minmax(var(--icm-list-tile-width, max(9.5em, min(13em, 50% - var(--_gap)))), 1fr));
    gap: var(--_gap);
  }
  icm-product-card {
    container-type: inline-size;
    max-width: none;
  }
  /* So that long words fit a narrow card. */
  icm-product-card::part(name) {
    font-size: clamp(0.875em, 8.5cqi, 1em);
  }
`;
