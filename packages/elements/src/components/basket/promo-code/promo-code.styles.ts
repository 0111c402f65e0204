import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    max-width: 30em;
  }
  ul {
    display: flex;
    gap: 0.5em;
    flex-wrap: wrap;
    margin: 0.6em 0 0;
    padding: 0;
  }
  li {
    display: flex;
    gap: 0.35em;
    align-items: center;
    padding-inline-start: 0.6em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.875em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  li button {
    display: grid;
    place-content: center;
    width: max(24px, 2.25em);
    height: max(24px, 2.25em);
    border-radius: inherit;
  }
`;
