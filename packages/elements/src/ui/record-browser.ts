import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { focusAfterUpdate } from './focus.js';
import { pageLabel, pager } from './pager.js';
import { recordBar, recordSelector } from './records.js';

const DEFAULT_PAGE_SIZE = 10;

/** Pages a list that is loaded whole, opens one record in its place, and keeps the focus from being lost on the way. */
export class RecordBrowser implements ReactiveController {
  openedId?: string;
  readonly #host: ReactiveElement;
  #page = 1;
  #hadFocus = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#hadFocus = Boolean(this.#host.shadowRoot?.activeElement);
  }

  /** The sign-in form, or what was pressed, may have gone away. */
  hostUpdated(): void {
    const root = this.#host.shadowRoot;
    if (!this.#hadFocus || root!.activeElement) return;
    root!.querySelector<HTMLElement>('.record-summary, .invitation, .record-back')?.focus({ preventScroll: true });
  }

  reset(): void {
    [this.#page, this.openedId] = [1, undefined];
  }

  /** Without an id, it goes back to the list. */
  show(id?: string): void {
    const focus = id ? '.record-back' : recordSelector(this.openedId ?? '');
    this.openedId = id;
    this.#host.requestUpdate();
    void focusAfterUpdate(this.#host, focus);
  }

  /** The summary, the records of the present page, and the pager. Needs `recordStyles` and `pagerStyles`. */
  renderPage<Item>(
    all: Item[],
    { summary, language, size }: { summary: string; language: string; size?: number },
    view: (shown: Item[]) => unknown,
  ): TemplateResult {
    const limit = size! >= 1 ? Math.floor(size!) : DEFAULT_PAGE_SIZE;
    const pages = Math.ceil(all.length / limit) || 1;
    const paging = { page: Math.min(this.#page, pages), pages };
    const turnTo = (page: number): void => {
      this.#page = page;
      this.#host.requestUpdate();
      void focusAfterUpdate(this.#host, '.record-summary');
    };
    return html`${recordBar(pages > 1 ? `${summary} · ${pageLabel(paging, language)}` : summary)}${view(all.slice((paging.page - 1) * limit, paging.page * limit))}${pages > 1 ? pager(paging, language, turnTo) : nothing}`;
  }
}
