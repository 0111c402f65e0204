import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    max-width: 44em;
    line-height: 1.4;
    text-align: start;
  }
  ul,
  p {
    margin: 0;
    padding: 0;
  }
  .lines {
    flex: auto;
  }
  ul {
    list-style: none;
  }
  slot[name='extras']::slotted(:not(:state(empty))) {
    max-width: none;
    padding-block: 1em;
    border-top: 1px solid var(--_line);
  }
  .remark {
    padding: 0.5em 0.85em;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.875em;
    overflow-wrap: anywhere;
    display: flex;
    gap: 1em;
    align-items: baseline;
    justify-content: space-between;
    margin-top: 0.85em;
  }
  .remark .link {
    flex: none;
    font-weight: 600;
  }
  li {
    padding-block: 1em;
  }
  li + li {
    border-top: 1px solid var(--_line);
  }
  .ghost {
    --_skeleton: 100%;
    display: grid;
    grid-template: 1.5em 3.5em / 5em 45%;
    column-gap: 1em;
    padding-block: 1em;
  }
  .ghost::before {
    grid-row: span 2;
    border-radius: var(--_radius);
    background: var(--_tint);
    content: '';
  }
  .ghost :last-child {
    width: 45%;
  }
`;
