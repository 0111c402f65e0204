import { css } from 'lit';

export const sectionStyles = css`
  :host {
    --_skeleton: 100%;
    display: block;
    max-width: 40em;
    line-height: 1.4;
    text-align: start;
  }
  h2 {
    margin: 0 0 0.65em;
    font-size: 1.1875em;
    font-weight: 650;
    line-height: 1.25;
  }
  p {
    margin: 0;
  }
  .box {
    padding: 0.85em 1em;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.9375em;
  }
  .ghost {
    display: grid;
    gap: 1em;
  }
  .ghost :first-child {
    width: 8em;
    height: 1.1em;
  }
  .ghost :last-child {
    height: 6em;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
`;
