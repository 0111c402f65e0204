import { css } from 'lit';
import { pictureStyles } from '../../../ui/picture.js';
import { totalsStyles } from '../../basket/basket/totals.js';
import { purchaseLinesStyles } from '../shared/purchase-lines.js';

const styles = css`
  :host {
    max-width: none;
  }
  .head {
    display: flex;
    gap: 1em;
    align-items: center;
    margin-bottom: 1.75em;
  }
  .head > .icon {
    width: 3.25em;
    height: 3.25em;
    padding: 0.7em;
    border: 2px solid;
    border-radius: 50%;
    color: var(--icm-accent, currentColor);
    stroke-width: 2.2;
  }
  .head h2 {
    margin-bottom: 0.2em;
    font-size: 1.5em;
  }
  [part='order-number'] {
    font-weight: 700;
    user-select: all;
  }
  .body {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(21em, 100%), 1fr));
    gap: 1.75em 3em;
    align-items: start;
  }
  .facts {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(10em, 1fr));
    gap: 1.25em;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .facts dt {
    margin-bottom: 0.15em;
    font-size: 0.875em;
    font-weight: 600;
  }
  .facts dd {
    margin: 0;
    white-space: pre-line;
  }
  .items {
    padding: 1.25em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
  }
  .totals {
    margin-top: 1.15em;
  }
`;

export const orderStyles = [pictureStyles, totalsStyles, purchaseLinesStyles, styles];
