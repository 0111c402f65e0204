import { html, type TemplateResult } from 'lit';

export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" width="1.25em" height="1.25em" fill="none" stroke="currentColor" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round" aria-hidden="true"><path d=${path}></path></svg>`;

// Paths on a 24 by 24 grid, drawn as strokes.
export const CHECK = 'm5 12.5 4.5 4.5L19 7.5';
export const BAG = 'M5.5 8h13l1 12.5h-15zM9 10.5V6.5a3 3 0 0 1 6 0v4';
export const CLOSE = 'm6 6 12 12M18 6 6 18';
export const MINUS = 'M6 12h12';
export const PLUS = 'M6 12h12M12 6v12';
export const PICTURE = 'M4 5h16v14H4zm0 11 4.5-4.5L13 16l2.5-2.5L20 18M15.5 9h.01';
export const WARNING = 'M12 4 3 19.5h18zm0 6v4.5m0 2.5h.01';
export const DOWNLOAD = 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 19.5h14';
export const SEARCH = 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0m-1.8 4.7L20 20';
export const TAG = 'M4 4h7.5l8.5 8.5-7.5 7.5L4 11.5zm4.2 4.2h.01';
