import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    line-height: 1.5;
    text-align: start;
  }
  .top,
  .more {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20em, 100%), 1fr));
    gap: 1.5em 3em;
    align-items: start;
  }
  .media {
    position: relative;
  }
  icm-product-label {
    position: absolute;
    inset-inline-start: 0.85em;
    top: 0.85em;
    display: flex;
  }
  .buy {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  /* Margins, not gaps: an element with nothing to show keeps its place in the grid but must take no room. */
  .buy > :not(:first-child, :state(empty), icm-product-promotions:state(loading), icm-product-variations:state(loading)) {
    margin-top: 1.1em;
  }
  slot[name='options']::slotted(:not(:state(empty))) {
    margin-top: 1.1em;
  }
  .name {
    font-family: var(--icm-heading-font, inherit);
    font-size: 2em;
    font-weight: var(--icm-heading-weight, 700);
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15em 1.1em;
    align-items: baseline;
  }
  .line > :state(empty) {
    display: none;
  }
  .meta {
    margin-top: 0.5em;
    font-size: 0.875em;
  }
  icm-product-price::part(price) {
    font-size: 1.6em;
    font-weight: 600;
  }
  .actions {
    column-gap: 0.6em;
  }
  .actions icm-add-to-cart {
    flex: auto;
  }
  .more:not(:empty) {
    margin-top: 2.5em;
  }
  .title {
    margin-bottom: 0.5em;
    padding-bottom: 0.5em;
    border-bottom: 1px solid var(--_line);
    font-weight: 700;
  }
  .buy .title {
    margin-bottom: 0;
  }
  .stack {
    display: grid;
    gap: 2em;
  }
`;
