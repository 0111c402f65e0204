import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    line-height: 1.35;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li + li,
  .total {
    border-top: 1px solid var(--_line);
  }
  icm-product {
    --icm-control-height: 2.25em;
    display: flex;
    gap: 0.85em;
    align-items: center;
    padding-block: 0.6em;
  }
  icm-product-image {
    flex: none;
    align-self: start;
    width: 3.75em;
  }
  .body {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    gap: 0.25em 0.85em;
    align-items: center;
    min-width: 0;
  }
  .text {
    flex: 1 1 8em;
  }
  a {
    font-weight: 600;
    overflow-wrap: anywhere;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.85em;
    margin-top: 0.15em;
    font-size: 0.875em;
  }
  icm-product-variations:state(ready) {
    margin-top: 0.5em;
  }
  .total {
    display: flex;
    gap: 1em;
    justify-content: space-between;
    padding-top: 0.75em;
    font-weight: 600;
  }
`;
