import { css } from 'lit';

export const styles = css`
  :host { --_skeleton: 12em; display: block; max-width: 44em; line-height: 1.4; text-align: start; }
  p, ul { margin: 0; padding: 0; }
  icm-login, .editor { margin-block: 1em; }
  .bar, .tools, .buttons, .question { display: flex; flex-wrap: wrap; gap: 0.5em 1em; align-items: center; }
  .bar { justify-content: space-between; margin-bottom: 0.75em; }
  .bar strong { font-size: 1.125em; overflow-wrap: anywhere; }
  .select { min-width: 12em; max-width: 100%; }
  .link { font-size: 0.875em; }
  li { display: block; padding-block: 1em; border-top: 1px solid var(--_line); }
  icm-product { display: grid; grid-template-columns: 5em minmax(0, 1fr); gap: 1em; align-items: start; }
  .body { display: flex; flex-wrap: wrap; gap: 0.4em 1em; align-items: center; justify-content: space-between; }
  .text { display: grid; flex: 1 1 10em; gap: 0.15em; justify-items: start; overflow-wrap: anywhere; }
  .text a { min-height: 24px; font-weight: 600; text-decoration: none; }
  icm-product-availability { font-size: 0.875em; }
`;
