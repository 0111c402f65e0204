import { type IcmError, toIcmError } from '@icm-elements/core';
import type { ReactiveControllerHost } from 'lit';
import { setRetry } from '../runtime/recovery.js';
import type { Paging } from './pager.js';

export interface RecordQuery {
  search: string;
  offset: number;
  limit: number;
}

export interface RecordAnswer<Item> {
  records: Item[];
  hasMore: boolean;
  total?: number;
}

/** An answer, with the question that it is for. */
export interface RecordPage<Item> extends RecordAnswer<Item>, Pick<Paging, 'page' | 'pages'> {
  search: string;
}

/** The page of someone's records that a list shows. It stays until the next has come, and only the last request counts. */
export class RecordPages<Item> {
  shown?: RecordPage<Item>;
  error?: IcmError;
  isLoading = false;
  #search = '';
  #page = 1;
  #limit?: number;
  #owner?: unknown;
  #turn = 0;
  #isDue = true;
  readonly #host: ReactiveControllerHost;
  readonly #load: (query: RecordQuery) => Promise<RecordAnswer<Item>>;

  constructor(host: ReactiveControllerHost, load: (query: RecordQuery) => Promise<RecordAnswer<Item>>) {
    this.#host = host;
    this.#load = load;
  }

  /** What was last searched for, which may not show yet. */
  get search(): string {
    return this.#search;
  }

  /**
   * Loads what is due. Call it before each render.
   * @param owner Stands for whose records they are. Another one starts afresh, and none loads nothing.
   */
  follow(owner: unknown, limit: number): void {
    if (owner !== this.#owner) {
      this.#turn++;
      this.shown = this.error = this.#limit = undefined;
      this.#search = '';
      this.isLoading = false;
    }
    if (limit !== this.#limit) [this.#page, this.#isDue] = [1, true];
    [this.#owner, this.#limit] = [owner, limit];
    if (owner !== undefined && this.#isDue) void this.#read(limit);
  }

  goTo(page: number, search = this.#search): void {
    [this.#page, this.#search] = [page, search.trim()];
    this.refresh();
  }

  readonly refresh = (): void => {
    setRetry(this.refresh, false);
    this.#turn++;
    this.#isDue = true;
    this.#host.requestUpdate();
  };

  async #read(limit: number): Promise<void> {
    const [turn, page, search] = [++this.#turn, this.#page, this.#search];
    [this.#isDue, this.isLoading] = [false, true];
    try {
      const answer = await this.#load({ search, limit, offset: (page - 1) * limit });
      if (turn !== this.#turn) return;
      const pages = answer.total === undefined ? undefined : Math.ceil(answer.total / limit);
      // The list has become shorter meanwhile.
      if (page > 1 && !answer.records.length) return this.goTo(Math.min(page - 1, pages || 1));
      [this.shown, this.error] = [{ ...answer, search, page, pages }, undefined];
    } catch (thrown) {
      if (turn !== this.#turn) return;
      [this.shown, this.error] = [undefined, toIcmError(thrown)];
      setRetry(this.refresh, this.error.transient);
    }
    this.isLoading = false;
    this.#host.requestUpdate();
  }
}
