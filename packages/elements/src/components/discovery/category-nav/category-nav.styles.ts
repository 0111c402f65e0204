import { css } from 'lit';

export const styles = css`
  :host { display: block; }
  ul { margin: 0; padding: 0; list-style: none; }
  a { display: flex; align-items: center; min-height: 2.1em; border-radius: var(--_radius); overflow-wrap: anywhere; text-decoration: none; }
  a:hover { background: var(--_tint); }
  .ghost { display: grid; gap: 1.35em; padding-block: 0.7em; --_skeleton: 55%; }
  .notice { padding: 1em; }

  @media (width >= 48em) {
    a { padding-inline: 0.6em; }
    nav > ul > li > a, [aria-current] { font-weight: 600; }
    ul ul { margin-block: 0.15em 0.4em; margin-inline-start: 0.6em; padding-inline-start: 0.4em; border-inline-start: 1px solid var(--_line); font-size: max(0.9375em, 14px); }
    [aria-current] { background: var(--_tint); box-shadow: inset 0 0 0 1px var(--_line); }
  }

  /* A row of pills for each level on the way to the current category. */
  @media (width < 48em) {
    ul { display: flex; flex-wrap: wrap; gap: 0.5em; }
    li { display: contents; }
    ul ul { flex-basis: 100%; order: 1; }
    li:not(.open) > ul { display: none; }
    a { min-height: 2.5em; padding-inline: 1em; border: 1px solid var(--_line); border-radius: calc(var(--_radius) * 3); font-size: 0.9375em; }
    .open > a { border-color: var(--icm-accent, currentColor); font-weight: 600; }
    [aria-current] { background: var(--_tint); }
    .ghost { grid-auto-flow: column; }
  }

  @media (forced-colors: active) {
    [aria-current] { text-decoration: underline; }
  }
`;
