import { css } from 'lit';

export const styles = css`
  .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17em, 100%), 1fr)); gap: 1em; margin: 0; padding: 0; list-style: none; }
  .card { display: flex; flex-direction: column; gap: 0.85em; padding: 1.25em; border: 1px solid var(--_line); border-radius: calc(var(--_radius) * 1.5); }
  address { display: grid; font-style: normal; overflow-wrap: anywhere; }
  address > :first-child { font-weight: 650; }
  .roles { display: grid; gap: 0.4em; justify-items: start; margin-top: auto; }
  .roles .record-status { grid-column: auto; margin: 0; }
  .roles .link { font-size: 0.875em; text-align: start; }
  .card-actions { display: flex; flex-wrap: wrap; gap: 0.25em 1.25em; align-items: center; padding-top: 0.85em; border-top: 1px solid var(--_line); }
  .card-actions .link { font-weight: 600; }
  .card-actions p { flex: 1 1 100%; }
  .add { margin-top: 1.25em; }
  .notice + .add { justify-content: center; margin-top: -1em; }
`;
