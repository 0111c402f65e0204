import { css } from 'lit';

/** A dialog is a page of its own: it takes the host's font family, but not the look of the place where its opener stands. */
export const dialogStyles = css`
  dialog {
    padding: 0;
    border: 0;
    background: var(--icm-drawer-background, Canvas);
    box-shadow: 0 0 3em #0003;
    color: var(--icm-drawer-color, CanvasText);
    font-size: var(--icm-drawer-font-size, medium);
    font-style: normal;
    font-weight: normal;
    letter-spacing: normal;
    line-height: 1.4;
    text-align: start;
    text-shadow: none;
    text-transform: none;
    text-indent: 0;
    white-space: normal;
    writing-mode: horizontal-tb;
    visibility: visible;
    cursor: auto;
    pointer-events: auto;
    user-select: text;
    overscroll-behavior: contain;
  }
  dialog::backdrop {
    background: #0007;
    pointer-events: auto;
  }
  .header {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    padding-block: 0.75em;
    padding-inline: 1.25em 0.75em;
    border-bottom: 1px solid var(--_line);
  }
  h2 {
    margin: 0;
    font-size: 1.25em;
    font-weight: 700;
  }
  .close {
    display: grid;
    flex: none;
    place-content: center;
    width: 2.75em;
    height: 2.75em;
    border-radius: 50%;
  }
  .close:hover {
    background: var(--_tint);
  }
`;
