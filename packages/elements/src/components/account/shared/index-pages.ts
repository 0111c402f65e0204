import { limit } from '@icm-elements/core';
import { html, nothing, type ReactiveElement } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { pager } from '../../../ui/pager.js';
import { RecordPages } from '../../../ui/record-pages.js';
import { recordGhosts } from '../../../ui/records.js';
import { retryButton } from '../../../ui/retry-button.js';
import { customerViewsTexts } from './customer-views.texts.js';

const PARALLEL_READS = 6;

/** Pages through a store that holds only keys, and reads the entries of the page that shows. */
export class IndexPages<Key, Item> {
  readonly #host: ReactiveElement;
  readonly #pages: RecordPages<Item>;
  #keys: Key[] = [];
  #size = 1;

  constructor(host: ReactiveElement, read: (key: Key) => Promise<Item>) {
    this.#host = host;
    this.#pages = new RecordPages(host, async ({ offset, limit: size }) => {
      const [keys, inTurn] = [this.#keys, limit(PARALLEL_READS)];
      const records = await Promise.all(keys.slice(offset, offset + size).map((key) => inTurn(() => read(key))));
      return { records, total: keys.length, hasMore: offset + size < keys.length };
    });
  }

  /** Call it before each render. @param owner Stands for whose entries they are. */
  follow(owner: unknown, keys: Key[] | undefined, size: number): void {
    if (keys && keys !== this.#keys) this.#pages.refresh();
    this.#keys = keys ?? [];
    this.#size = Math.max(Math.floor(size), 1) || 1;
    this.#pages.follow(keys && owner, this.#size);
  }

  /** Turns to the page that has this entry. */
  show(index: number): void {
    if (index >= 0) this.#pages.goTo(Math.floor(index / this.#size) + 1);
  }

  /** Needs `noticeStyles`, `recordStyles` and `pagerStyles`. */
  render(language: string, view: (items: Item[]) => unknown): unknown {
    const t = translator(customerViewsTexts, language);
    const { shown, error, isLoading, refresh } = this.#pages;
    if (error) {
      report(error, this.#host);
      const more = retryButton(language, { onPress: refresh });
      return notice({ symbol: WARNING, title: t('accountLoadFailed'), role: 'alert', more });
    }
    if (!shown || (isLoading && !shown.records.length && this.#keys.length)) return recordGhosts(t('accountLoading'));
    const goTo = (page: number): void => {
      this.#pages.goTo(page);
      void focusAfterUpdate(this.#host, '.page');
    };
    return html`<div class="page" tabindex="-1" aria-busy=${isLoading}>${view(shown.records)}</div>${shown.pages! > 1 ? pager(shown, language, goTo) : nothing}`;
  }
}
