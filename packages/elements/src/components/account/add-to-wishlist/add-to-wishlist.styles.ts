import { css } from 'lit';

// Like the drawer, the dialog inherits no colours: its button may stand on a coloured ground.
export const styles = css`
  dialog { width: min(26em, 100vw - 2em); padding: 1.25em 1.5em 1.5em; border: 1px solid var(--_line); border-radius: calc(var(--_radius) * 1.75); background: var(--icm-drawer-background, Canvas); color: var(--icm-drawer-color, CanvasText); font-size: var(--icm-drawer-font-size, medium); line-height: 1.4; text-align: start; }
  dialog::backdrop { background: #0006; }
  dialog[open] { display: grid; gap: 1em; }
  .header { display: flex; gap: 1em; align-items: center; justify-content: space-between; }
  h2 { margin: 0; font-size: 1.15em; }
  .close { display: grid; flex: none; place-items: center; width: 2.25em; height: 2.25em; margin-inline-end: -0.5em; }
  .choice { display: flex; gap: 0.6em; align-items: center; min-height: 2.25em; overflow-wrap: anywhere; }
  .choice input { flex: none; width: 1.15em; height: 1.15em; accent-color: var(--icm-accent, currentColor); }
  icm-login { max-width: none; }
`;
