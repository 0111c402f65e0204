import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import { logOnce } from '../../../runtime/report.js';
import type { IcmProductList } from '../product-list/product-list.js';
import { idOf, listsBeside } from './page-lists.js';

export type ListDriver = ReactiveElement & { for?: string; list?: string };

/** A list may stand further down a page that is still being parsed, or be mounted a moment later. */
const LOOK_MS = 100;
const LOOKS_BEFORE_WARNING = 20;

/** The list that an element's `for` names. It may not be defined yet. */
export function namedList(driver: ListDriver): Element | undefined {
  const id = driver.for || driver.list;
  return id ? listsBeside(driver).find((list) => idOf(list) === id) : undefined;
}

/** Finds the list that its host drives, and updates the host whenever that does. */
export class ListLink implements ReactiveController {
  list?: IcmProductList;
  readonly #host: ListDriver;
  readonly #follower: ReactiveController;
  #timer?: ReturnType<typeof setTimeout>;
  #looks = 0;

  constructor(host: ListDriver) {
    this.#host = host;
    this.#follower = { hostUpdate: () => host.requestUpdate(), hostDisconnected: () => host.requestUpdate() };
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const host = this.#host;
    const named = host.isConnected ? namedList(host) : undefined;
    this.#follow(named && 'addController' in named ? (named as IcmProductList) : undefined);
    const id = host.for || host.list;
    if (this.list || !id || !host.isConnected) return;
    if (!named && (isServer || ++this.#looks === LOOKS_BEFORE_WARNING))
      logOnce('warn', `for="${id}" finds no list. Give an <icm-product-list> that id.`, host);
    const delay = this.#looks < LOOKS_BEFORE_WARNING ? LOOK_MS : LOOK_MS * 10;
    if (!isServer) this.#timer = setTimeout(() => host.requestUpdate(), delay);
  }

  hostDisconnected(): void {
    this.#follow(undefined);
  }

  #follow(list: IcmProductList | undefined): void {
    clearTimeout(this.#timer);
    if (list === this.list) return;
    this.list?.removeController(this.#follower);
    list?.addController(this.#follower);
    this.list = list;
  }
}
