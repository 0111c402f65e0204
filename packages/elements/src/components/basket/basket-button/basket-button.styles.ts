import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
  }
  .opener {
    display: flex;
    gap: 0.45em;
    align-items: center;
    min-height: var(--icm-control-height, 2.75em);
    padding-inline: 0.8em 0.65em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    font-weight: 600;
  }
  .opener:hover {
    background: var(--_tint);
  }
  .badge {
    min-width: 1.85em;
    min-height: 1.85em;
    padding: 0 0.4em;
    border-radius: 1em;
    font-size: 0.8125em;
    font-variant-numeric: tabular-nums;
  }
  .badge:hover {
    filter: none;
  }

  dialog {
    inset-block: 0;
    inset-inline: auto 0;
    width: min(var(--icm-drawer-width, 27em), 100%);
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
  }
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .unloaded {
    margin: 1.25em;
  }
  icm-basket {
    flex: auto;
    max-width: none;
    min-height: 0;
  }
  icm-basket::part(lines) {
    padding-inline: 1.25em;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  icm-basket::part(totals),
  icm-basket::part(loading) {
    padding-inline: 1.25em;
  }
  icm-basket::part(remark) {
    margin-inline: 1.43em;
  }
  .footer {
    display: grid;
    padding: 0.75em 1.25em 1.25em;
  }
  /* On a short or zoomed screen, pinned totals would leave the lines no room. */
  @media (max-height: 30em) {
    .panel {
      height: auto;
      min-height: 100%;
    }
    icm-basket::part(lines) {
      overflow: visible;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    dialog[open] {
      animation: slide 0.25s cubic-bezier(0.2, 0.8, 0.3, 1);
    }
  }
  @keyframes slide {
    from {
      translate: var(--_from, 100%);
    }
  }
  dialog:dir(rtl) {
    --_from: -100%;
  }
`;
