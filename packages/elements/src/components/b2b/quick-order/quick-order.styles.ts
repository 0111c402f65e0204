import { css } from 'lit';

export const styles = css`
  .saver {
    display: grid;
    justify-items: end;
  }
  .saver .link {
    min-height: var(--icm-control-height, 2.75em);
  }
  .saver .link:disabled {
    color: var(--_muted);
    text-decoration: none;
  }
  :host { --_skeleton: 8em; display: block; max-width: 50em; line-height: 1.35; text-align: start; }
  p, ol { margin: 0; padding: 0; }
  .order { container-type: inline-size; }
  li, .head { display: grid; grid-template-columns: minmax(0, 1fr) 6em 2em; gap: 0.25em 0.5em; align-items: center; }
  li { padding-bottom: 0.75em; }
  
  .verdict { display: flex; grid-area: 2 / 1 / auto / 3; gap: 1em; justify-content: space-between; overflow-wrap: anywhere; }
  .verdict .error { display: block; font-size: 0.875em; }
  [part='price'] { flex: none; font-variant-numeric: tabular-nums; }
  .remove { display: grid; grid-area: 1 / -2; place-items: center; height: 2em; }
  @container (min-width: 30em) {
 li { padding-bottom: 0.5em; }
    li, .head { grid-template-columns: 10em 6em minmax(0, 1fr) 2em; }
    .verdict { grid-area: 1 / 3; padding-inline-start: 0.5em; }
  }
  .footer, .tools { display: flex; flex-wrap: wrap; gap: 0.5em 1em; align-items: center; margin-top: 0.75em; }
  .import, .columns { container-type: inline-size; }
  @container (max-width: 26em) {
    :is(.footer, .tools) .button { flex: 1 1 100%; text-align: center; }
  }
  .tools .muted:empty { position: absolute; }
  .footer .muted { flex: 1 1 10em; }
  .footer [part='total'] { font-weight: 600; }
  [role='status'] p, [role='alert'] p { margin-top: 0.75em; }
  .import { margin-top: 1.5em; padding-top: 1.25em; border-top: 1px solid var(--_line); }
  textarea.input { display: block; padding-block: 0.5em; background: none; color: inherit; font: inherit; font-size: max(1em, 16px); resize: vertical; }
  .file { position: relative; }
  .file input { position: absolute; inset: 0; width: 100%; opacity: 0; cursor: pointer; }
  .file:has(:focus-visible) { outline: 2px solid var(--icm-focus-color, currentColor); outline-offset: 2px; }
`;
