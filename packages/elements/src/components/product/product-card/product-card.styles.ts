import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    width: 100%;
    max-width: 20em;
    line-height: 1.35;
    text-align: start;
  }
  .card {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    padding: 0.625em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--icm-card-background, none);
  }
  icm-product-image {
    max-width: none;
  }
  .name {
    display: block;
    margin: 0.75em 0.375em 0.25em;
    font-weight: 600;
    hyphens: auto;
    hyphenate-limit-chars: 13 4 4;
    overflow-wrap: anywhere;
    text-decoration: none;
    text-underline-offset: 0.2em;
  }
  a {
    border-radius: var(--_radius);
    text-decoration: none;
  }
  a:hover .name {
    text-decoration: underline;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125em 0.75em;
    align-items: baseline;
    justify-content: space-between;
    margin: 0 0.375em 0.75em;
  }
  icm-product-rating {
    min-height: 1.35em;
    margin: 0 0.375em 0.25em;
  }
  icm-product-availability {
    font-size: 0.8125em;
  }
  icm-product-label {
    position: absolute;
    inset-inline-start: 1.125em;
    top: 1.125em;
    display: flex;
    pointer-events: none;
  }
  icm-product-variations {
    --icm-control-height: 2.25em;
    margin: 0 0.375em 0.85em;
    font-size: 0.9375em;
  }
  /* Opened by a press, it keeps its height, and so its row does: image and stars make room for the variations. */
  [style]:has(icm-product-variations) {
    min-height: var(--_height);
    & a,
    & icm-product-image {
      --icm-image-ratio: auto;
      display: grid;
      flex: auto;
      grid-template-rows: 1fr;
    }
    & icm-product-image {
      min-height: 3em;
      contain: size;
    }
    & icm-product-rating {
      display: none;
    }
  }
  icm-quantity:not(:defined) {
    min-width: 8em;
  }
  icm-quantity:state(empty) {
    display: none;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: start;
    margin-top: auto;
  }
  .actions > * {
    flex: 1 1 auto;
    margin: 0;
  }
  .actions > icm-add-to-cart {
    flex-grow: 9;
  }
  .actions > icm-add-to-cart::part(button),
  .actions > .button {
    padding-inline: 0.5em;
  }
  .problem {
    margin: 0.75em 0.375em;
    /* As tall as a name and a price, so that a failed card keeps its size. */
    min-height: 2.95em;
  }
`;
