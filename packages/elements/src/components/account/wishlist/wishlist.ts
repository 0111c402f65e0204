import { productUrl, type Shop, toIcmError, type Wishlist, type Wishlists } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { IcmElement } from '../../../base/icm-element.js';
import type { IcmEventMap } from '../../../runtime/events.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { renderTitleForm } from '../shared/title-form.js';
import { signedOutSlot } from '../shared/signed-out.js';
import { WishlistsController } from '../shared/wishlists-controller.js';
import { wishlistsTexts } from '../shared/wishlists.texts.js';
import { styles } from './wishlist.styles.js';
import { wishlistTexts } from './wishlist.texts.js';

type Key = KeyOf<typeof wishlistTexts | typeof wishlistsTexts>;
type T = Translate<typeof wishlistTexts | typeof wishlistsTexts>;

/**
 * The customer's wishlists: their products, each to move to the basket or remove, and the lists themselves, to create,
 * rename and delete. A shopper who is not signed in gets the sign-in form. It needs the [feature](../guides/features.md) `wishlists`.
 *
 * @tag icm-wishlist
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @slot empty - Replaces the message for an empty list.
 * @fires icm-basket-change - A product was moved to the basket.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart item - One product.
 * @csspart remove - Its remove button.
 * @csspart message - Says what was done, or that it failed.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate loading - The lists are on their way.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate empty - The list has no products.
 * @cssstate failed - The lists could not be loaded.
 * @example
 * <icm-wishlist></icm-wishlist>
 */
export class IcmWishlist extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, noticeStyles, selectStyles, styles];

  readonly #wishlists = new WishlistsController(this);
  #listId?: string;
  #editor?: 'create' | 'rename' | 'delete';
  #news?: Key;
  #hadFocus = false;

  protected override willUpdate(): void {
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement);
  }

  /** The sign-in form, or what was pressed, may have gone away. */
  protected override updated(): void {
    if (this.#hadFocus && !this.shadowRoot!.activeElement) this.#focusMessage();
  }

  #focusMessage(): void {
    this.renderRoot.querySelector<HTMLElement>('[role=status]')?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const { feature, session, lists, store, error } = this.#wishlists;
    const t = translator([wishlistTexts, wishlistsTexts], feature.language);
    const list = lists?.find(({ id }) => id === this.#listId) ?? lists?.[0];
    const status =
      session.status === 'anonymous'
        ? 'anonymous'
        : lists
          ? list?.items.length
            ? 'ready'
            : 'empty'
          : store?.error
            ? 'failed'
            : 'loading';
    this.setStates(feature.shop ? status : 'empty');
    if (status === 'anonymous') this.#editor = this.#news = undefined;
    if (!feature.shop) return html`<slot></slot>`;

    const news = error && lists ? 'wishlistFailed' : this.#news;
    const views = {
      anonymous: () => signedOutSlot(this, t('signInToSee')),
      loading: () => skeleton,
      failed: () => notice({ title: t('wishlistsUnavailable'), more: retryButton(feature.language) }),
      empty: () => notice({ title: t('wishlistEmpty'), hint: t('wishlistEmptyHint'), slot: 'empty' }),
      ready: () =>
        keyed(
          list!.id,
          html`<ul role="list">${repeat(
            list!.items,
            ({ sku }) => sku,
            (item) => this.#renderItem(item, list!, feature.shop!, t),
          )}</ul>`,
        ),
    };
    return html`${lists ? this.#renderBar(lists, list, t) : nothing}
      <p role="status" tabindex="-1" part="message" class=${news === 'wishlistFailed' || news === 'movedButKept' ? 'error' : 'muted'}>${news ? t(news) : nothing}</p>
      ${views[status]()}<slot></slot>`;
  }

  #renderBar(lists: Wishlist[], list: Wishlist | undefined, t: T): TemplateResult {
    const tool = (editor: 'create' | 'rename' | 'delete', key: Key): TemplateResult =>
      html`<button type="button" class="link" aria-expanded=${this.#editor === editor} @click=${() => this.#toggleEditor(editor)}>${t(key)}</button>`;
    const options = lists.map(
      (each) =>
        html`<option value=${each.id} .selected=${live(each === list)}>${each.title} (${each.items.length})</option>`,
    );
    const select = html`<span class="select"><select aria-label=${t('wishlist')} @change=${this.#onChoose}>${options}</select></span>`;
    return html`<div class="bar">
        ${lists.length > 1 ? select : html`<strong>${list?.title ?? t('wishlist')}</strong>`}
        <div class="tools">${tool('create', 'newList')}${list ? [tool('rename', 'renameList'), tool('delete', 'deleteList')] : nothing}</div>
      </div>
      ${this.#editor && keyed(this.#editor, html`<div class="editor" @keydown=${this.#onEditorKey}>${this.#renderEditor(list, t)}</div>`)}`;
  }

  #renderEditor(list: Wishlist | undefined, t: T): TemplateResult {
    if (this.#editor === 'create' || !list) {
      const save = (title: string): Promise<boolean> =>
        this.#run('listSaved', async (store) => (this.#listId = await store.create(title)));
      return renderTitleForm({ label: t('listName'), button: t('createList'), save });
    }
    if (this.#editor === 'rename') {
      return renderTitleForm({
        label: t('listName'),
        button: t('saveList'),
        value: list.title,
        save: (title) => this.#run('listSaved', (store) => store.rename(list.id, title)),
      });
    }
    return html`<div class="question">${t('deleteQuestion', { name: list.title })}
      ${button(t('deleteConfirm'), { look: 'outline', onPress: () => this.#run('listDeleted', (store) => store.delete(list.id)) })}
      <button type="button" class="link keep" @click=${this.#closeEditor}>${t('keepList')}</button>
    </div>`;
  }

  #renderItem({ sku, quantity }: Wishlist['items'][number], list: Wishlist, shop: Shop, t: T): TemplateResult {
    return html`<li part="item">
      <icm-product sku=${sku} .quantity=${quantity > 1 ? quantity : undefined} @icm-basket-change=${(event: IcmEventMap['icm-basket-change']) => event.detail.reason === 'add' && this.#onMoved(sku, list.id)}>
        <icm-product-image alt=""></icm-product-image>
        <div class="body">
          <div class="text">
            <a id="name-${list.items.findIndex((item) => item.sku === sku)}" href=${productUrl(shop, sku)}><icm-product-name></icm-product-name></a>
            <icm-product-price></icm-product-price><icm-product-availability></icm-product-availability>
          </div>
          <div class="buttons">
            ${quantity > 1 ? html`<icm-quantity></icm-quantity>` : nothing}<icm-add-to-cart label=${t('moveToCart')}></icm-add-to-cart>
            <button type="button" class="link" part="remove" aria-describedby="name-${list.items.findIndex((item) => item.sku === sku)}" @click=${() => this.#run('wishRemoved', (store) => store.remove(sku, list.id))}>${t('removeWish')}</button>
          </div>
        </div>
      </icm-product>
    </li>`;
  }

  #onChoose({ target }: Event): void {
    this.#listId = (target as HTMLSelectElement).value;
    this.#editor = this.#news = undefined;
    this.requestUpdate();
  }

  async #toggleEditor(editor: 'create' | 'rename' | 'delete'): Promise<void> {
    this.#editor = this.#editor === editor ? undefined : editor;
    this.#news = undefined;
    this.requestUpdate();
    await focusAfterUpdate(this, '.editor :is(input, .keep)');
  }

  #onEditorKey({ key }: KeyboardEvent): void {
    if (key === 'Escape') this.#closeEditor();
  }

  #closeEditor(): void {
    this.renderRoot.querySelector<HTMLElement>('[aria-expanded=true]')?.focus();
    this.#editor = undefined;
    this.requestUpdate();
  }

  /** Only once the basket has it, so that a failed add loses nothing. Several moves may be under way. */
  async #onMoved(sku: string, listId: string): Promise<void> {
    const error = await this.#wishlists.store!.remove(sku, listId).catch(toIcmError);
    if (error) report(error, this);
    this.#announce(error ? 'movedButKept' : 'movedToCart');
  }

  async #run(news: Key, change: (store: Wishlists) => Promise<unknown>): Promise<boolean> {
    this.#news = undefined;
    const isDone = await this.#wishlists.run(change);
    if (isDone) this.#editor = undefined;
    if (isDone) this.#announce(news);
    return isDone;
  }

  #announce(news: Key): void {
    this.#news = news;
    this.requestUpdate();
    // What was pressed has gone away. A shopper who has moved on keeps their place.
    void this.updateComplete.then(() => document.activeElement === document.body && this.#focusMessage());
  }
}
