import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    display: block;
    max-width: 30em;
  }
  form {
    position: relative;
    display: flex;
    margin: 0;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
  }
  form:has(input:focus-visible) {
    outline: 2px solid var(--icm-focus-color, currentColor);
    outline-offset: 1px;
  }
  input {
    flex: auto;
    width: 0;
    min-width: 8em;
    min-height: var(--icm-control-height, 2.75em);
    padding-inline: 0.9em 0;
    font-size: max(1em, 16px);
    appearance: none;
  }
  input:focus-visible {
    outline: none;
  }
  input::placeholder {
    color: color-mix(in srgb, currentColor 75%, transparent);
    opacity: 1;
  }
  button {
    display: grid;
    place-content: center;
    width: var(--icm-control-height, 2.75em);
    border-radius: inherit;
  }
  button:hover {
    background: var(--_tint);
  }
  ul {
    position: absolute;
    z-index: 10;
    inset-inline: -1px;
    top: calc(100% + 0.35em);
    margin: 0;
    padding: 0.3em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--icm-drawer-background, Canvas);
    box-shadow: 0 0.5em 1.5em #0002;
    color: var(--icm-drawer-color, CanvasText);
    list-style: none;
    text-align: start;
  }
  li {
    padding: 0.55em 0.6em;
    border-radius: calc(var(--_radius) * 0.7);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  li:hover,
  li[aria-selected='true'] {
    background: var(--_tint);
  }
  li[aria-selected='true'] {
    outline: 2px solid;
    outline-offset: -2px;
  }
`;
