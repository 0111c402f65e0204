import { css } from 'lit';

export const styles = css`
  h2 { margin: 0; font-size: 1.5em; font-weight: 650; line-height: 1.25; overflow-wrap: anywhere; }
  .opened { max-width: 56em; }
  .head, .tools, .question { display: flex; flex-wrap: wrap; gap: 0.5em 1.25em; align-items: center; }
  .head { justify-content: space-between; margin-block: 0.5em 0.35em; }
  .tools .link, .controls .link { font-size: 0.875em; }
  .editor { margin-top: 0.85em; padding: 1em; border-radius: var(--_radius); background: var(--_tint); overflow-wrap: anywhere; }
  .editor form { max-width: 28em; }
  .message { width: auto; }
  .content { margin-top: 1.25em; }
  .content .record-bar { margin-bottom: 0.5em; }
  .lines { margin: 0; padding: 0; list-style: none; }
  .lines li { padding-block: 0.85em; border-top: 1px solid var(--_line); }
  icm-product { display: grid; grid-template-columns: 4em minmax(0, 1fr); gap: 0.5em 1em; align-items: center; }
  .text { display: grid; gap: 0.1em; justify-items: start; overflow-wrap: anywhere; }
  .name { min-height: 24px; font-weight: 600; text-decoration: none; }
  a.name:hover { text-decoration: underline; }
  .about { display: flex; flex-wrap: wrap; gap: 0 0.85em; align-items: baseline; font-size: 0.875em; }
  .controls { display: flex; flex-wrap: wrap; grid-column: 2; gap: 0.5em 1em; align-items: center; justify-content: space-between; }
  .problem { grid-column: 2 / -1; font-size: 0.875em; }
  .problem:not(:has(*)) { margin-top: -0.5em; }
  @container (max-width: 24em) { .head .button { flex: 1 1 100%; } }
  @container (min-width: 38em) {
    icm-product { grid-template-columns: 4em minmax(0, 1fr) auto; }
    .controls { grid-column: 3; }
  }
`;
