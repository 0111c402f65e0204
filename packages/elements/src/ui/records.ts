import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { guardControls } from '../runtime/host/guards.js';
import { typed } from './field.js';
import { icon, SEARCH } from './icons.js';
import { figure, skeleton } from './templates.js';

const BACK = 'm14.5 6-6 6 6 6';

/** The dot beside a status. Its text always tells the same. */
export type Tone = 'open' | 'good' | 'bad';

/** One row of a list of orders, quotes or the like. */
export interface RecordRow {
  id: string;
  title: string;
  /** Makes the title a button, and the row its target. */
  onOpen?: () => void;
  /** Beside the title, such as its date. */
  facts?: (string | undefined)[];
  /** A line below, which is cut where it does not fit. */
  description?: string;
  status?: { text: string; tone: Tone };
  amount?: string;
  actions?: unknown;
  /** Across the whole row, such as what became of an action. */
  footer?: unknown;
}

function renderRow({ id, title, onOpen, facts = [], description, ...row }: RecordRow): TemplateResult {
  const name = onOpen
    ? html`<button type="button" class="record-title" part="record-title" data-record=${id} @click=${onOpen}>${title}</button>`
    : html`<span class="record-title" part="record-title">${title}</span>`;
  return html`<li class="record" part="record">
    <div class="record-text">
      ${name}
      <span class="record-facts muted">${facts.filter(Boolean).join(' · ')}</span>
      ${description ? html`<span class="record-description muted">${description}</span>` : nothing}
    </div>
    ${row.status ? html`<span class="record-status ${row.status.tone}" part="status">${row.status.text}</span>` : nothing}
    ${row.amount ? html`<span class="record-amount">${figure(row.amount, 'amount')}</span>` : nothing}
    ${row.actions ? html`<div class="record-actions">${row.actions}</div>` : nothing}
    ${row.footer ? html`<div class="record-footer">${row.footer}</div>` : nothing}
  </li>`;
}

/** All here need `controlStyles` and `recordStyles`. */
export const recordList = (rows: RecordRow[], isBusy = false): TemplateResult =>
  html`<ul class="records" part="records" role="list" aria-busy=${isBusy}>${repeat(rows, ({ id }) => id, renderRow)}</ul>`;

/** For giving the focus back to the row that was opened. */
export const recordSelector = (id: string): string => `[data-record="${CSS.escape(id)}"]`;

export const recordGhosts = (label: string): TemplateResult =>
  html`<div class="records" role="img" aria-label=${label}>${[1, 2, 3].map(() => html`<div class="record-ghost">${skeleton}${skeleton}</div>`)}</div>`;

export interface RecordSearch {
  label: string;
  placeholder?: string;
  /** What is typed, which the host keeps so that it outlasts the field. */
  text: string;
  onInput: (text: string) => void;
  /** On Enter, on the button, and when the field is emptied. */
  onSearch: (text: string) => void;
}

function renderSearch({ label, placeholder, text, onInput, onSearch }: RecordSearch): TemplateResult {
  guardControls();
  const onType = (event: Event): void => {
    onInput(typed(event));
    if (!typed(event)) onSearch('');
  };
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    onSearch((event.target as HTMLFormElement).querySelector('input')!.value);
  };
  return html`<form class="record-search" part="search" role="search" aria-label=${label} @submit=${onSubmit}>
    <input type="search" part="input" autocomplete="off" maxlength="100" aria-label=${label} placeholder=${placeholder ?? nothing} .value=${live(text)} @input=${onType} />
    <button part="submit" aria-label=${label}>${icon(SEARCH)}</button>
  </form>`;
}

/** Above the list. Its summary is announced as it changes, and as `.record-summary` takes the focus after paging. */
export const recordBar = (summary: string, search?: RecordSearch): TemplateResult =>
  html`<div class="record-bar ${summary || search ? '' : 'bare'}">
    <p class="record-summary muted" part="summary" role="status" tabindex="-1">${summary}</p>
    ${search ? renderSearch(search) : nothing}
  </div>`;

/** Above one record that has taken the list's place. */
export const backToRecords = (label: string, onPress: () => void): TemplateResult =>
  html`<button type="button" class="record-back" part="back" @click=${onPress}>${icon(BACK)}${label}</button>`;
