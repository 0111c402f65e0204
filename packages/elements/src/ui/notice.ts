import { html, nothing, type TemplateResult } from 'lit';
import { icon } from './icons.js';

export interface NoticeOptions {
  /** One of the icons' paths. */
  symbol?: string;
  title?: string;
  titlePart?: string;
  /** Makes the title a heading. */
  headingLevel?: number;
  hint?: string;
  /** The slot in which an author may replace the title and the hint. */
  slot?: string;
  /** Has screen readers say it when it appears. */
  role?: 'status' | 'alert';
  language?: string;
  /** Below the text, such as a button. */
  more?: unknown;
}

/** The box for empty and failed states. It can take the focus from a control that it replaces. Needs `noticeStyles`. */
export function notice({
  symbol,
  title,
  titlePart,
  headingLevel,
  hint,
  slot,
  role,
  language,
  more,
}: NoticeOptions): TemplateResult {
  const text = [
    title &&
      html`<strong part=${titlePart ?? nothing} role=${headingLevel ? 'heading' : nothing} aria-level=${headingLevel ?? nothing}>${title}</strong>`,
    hint && html`<span class="muted">${hint}</span>`,
  ];
  return html`<div class="notice" part="notice" tabindex="-1" role=${role ?? nothing} lang=${language ?? nothing}>
    ${symbol && icon(symbol)}${slot ? html`<slot name=${slot}>${text}</slot>` : text}${more}
  </div>`;
}
