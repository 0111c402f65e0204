import { html, isServer, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { watchUrl } from '../../../base/product/watch-url.js';
import { serverHooks } from '../../../runtime/server-hooks.js';
import { idOf, listsBeside, searchFieldsOf, showSearchTerm } from '../shared/page-lists.js';
import { type ListChoices, readChoices, writeChoices } from './address-format.js';

type List = ReactiveElement & Partial<ListChoices> & { withUrl: boolean };

const isSame = (a: ListChoices, b?: ListChoices): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Keeps a list's choices and the page's address in step. */
export class ListAddress implements ReactiveController {
  readonly #list: List;
  readonly #name: string;
  /** As the author has them. The address holds only what differs. */
  readonly #defaults: ListChoices;
  /** What the address said when it was last read or written. */
  #inAddress?: ListChoices;
  /** What the list showed at its last update. */
  #shown?: ListChoices;
  #isRestored = false;
  #isNewChoice = false;
  #hasWritten = false;
  #stop?: () => void;

  constructor(list: List) {
    this.#list = list;
    const unnamed = listsBeside(list).filter((each) => (each as List).withUrl && !idOf(each));
    const place = unnamed.indexOf(list) + 1;
    this.#name = idOf(list) || (place > 1 ? `list${place}` : 'list');
    this.#defaults = this.#choices;
    if (!isServer) list.addController(this);
  }

  hostConnected(): void {
    const update = (): void => this.#list.requestUpdate();
    const unwatch = watchUrl(update);
    // Without the Navigation API, `watchUrl` would notice Back only after a moment.
    addEventListener('popstate', update);
    this.#stop = () => {
      unwatch();
      removeEventListener('popstate', update);
    };
    update();
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  /**
   * Gives the list the address's choices, if those are new.
   * @returns Whether the list's coming update is due to the address.
   */
  restore(): boolean {
    const wanted = readChoices(this.#url.search, this.#name, this.#defaults);
    if (!isSame(wanted, this.#inAddress)) {
      const { search, category, selection, sort, page } = (this.#inAddress = wanted);
      if (search !== this.#choices.search) showSearchTerm(this.#list, search);
      const texts = Object.entries({ search, category, selection, sort });
      Object.assign(this.#list, Object.fromEntries(texts.map(([name, text]) => [name, text || undefined])), { page });
      this.#isRestored = true;
    }
    return this.#isRestored;
  }

  /** For the start of the list's update, before it corrects anything. Returns the same as `restore`. */
  beginUpdate(): boolean {
    this.#isNewChoice = !this.restore() && !isSame(this.#choices, this.#shown);
    return this.#isRestored;
  }

  hostUpdated(): void {
    const [choices, before] = [this.#choices, this.#shown];
    this.#shown = choices;
    this.#isRestored = false;
    if (!this.#list.withUrl || !this.#list.isConnected || isSame(choices, before) || isSame(choices, this.#inAddress))
      return;
    const query = writeChoices(location.search, this.#name, this.#defaults, choices);
    const url = location.href.replace(/^([^?#]*)[^#]*/, (_, start: string) => start + query);
    // A correction, such as of a page past the end, must not stand in the way of Back.
    const method = this.#isNewChoice && !this.#isHostsSearch(choices, before) ? 'pushState' : 'replaceState';
    this.#hasWritten = true;
    try {
      // The host's router may keep its own notes in the state.
      if (url !== location.href) history[method](history.state, '', url);
    } catch {
      // A sandboxed frame has no address to change, and the list works without.
    }
    this.#inAddress = readChoices(location.search, this.#name, this.#defaults);
  }

  /** The address of the list's first page with these changes. */
  linkTo(changes: Partial<ListChoices>): string {
    const { pathname, search } = this.#url;
    const query = writeChoices(search, this.#name, this.#defaults, { ...this.#choices, page: 1, ...changes });
    // Two slashes would name another host.
    return (/^\/(?!\/)/.test(pathname) ? pathname + query : query) || '?';
  }

  /** For crawlers and shoppers without the script, from a server that knows the address and so can render that page. */
  pageLink(page: number, label: string): TemplateResult | undefined {
    if (!isServer || !serverHooks().pageUrl) return undefined;
    return html`<a class="button outline" href=${this.linkTo({ page })}><span>${label}</span></a>`;
  }

  /** A search field starts its list with the term of the host's own parameter, which is no new choice. What follows is. */
  #isHostsSearch({ search }: ListChoices, before?: ListChoices): boolean {
    const parameters = new URLSearchParams(location.search);
    return (
      !this.#hasWritten &&
      search !== before?.search &&
      isSame(this.#defaults, before) &&
      searchFieldsOf(this.#list).some((field) => parameters.get(field.getAttribute('param') ?? 'q')?.trim() === search)
    );
  }

  get #url(): { pathname: string; search: string } {
    return isServer ? new URL(serverHooks().pageUrl ?? 'about:blank') : location;
  }

  get #choices(): ListChoices {
    const { search, category, selection, sort, page } = this.#list;
    return {
      search: search?.trim() ?? '',
      category: category ?? '',
      selection: selection ?? '',
      sort: sort ?? '',
      page: Number(page) || 1,
    };
  }
}
