import { css } from 'lit';

/** For a `<select>` inside a `.select` wrapper, which draws the arrow. */
export const selectStyles = css`
  .select {
    position: relative;
    display: block;
  }
  .select::after {
    position: absolute;
    inset-inline-end: 1em;
    top: calc(50% - 0.35em);
    width: 0.4em;
    height: 0.4em;
    border: solid;
    border-width: 0 0.11em 0.11em 0;
    content: '';
    pointer-events: none;
    rotate: 45deg;
  }
  select {
    width: 100%;
    min-height: var(--icm-control-height, 2.75em);
    padding-inline: 0.8em 2.25em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-size: max(1em, 16px);
    text-overflow: ellipsis;
    appearance: none;
    cursor: pointer;
  }
  /* The open list is the system's, and would inherit light text from a dark page. */
  option {
    background: Canvas;
    color: CanvasText;
  }
`;
