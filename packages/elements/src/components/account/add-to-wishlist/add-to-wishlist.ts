import type { Wishlist } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { CLOSE } from '../../../ui/icons.js';
import { keepEscape } from '../../../ui/keep-escape.js';
import { icon } from '../../../ui/templates.js';
import { toggleStyles } from '../../../ui/toggle.styles.js';
import { finishedWish, forgetFinishedWish, pendingWish } from '../shared/pending-wish.js';
import { renderTitleForm, titleFormStyles } from '../shared/title-form.js';
import { WishlistsController } from '../shared/wishlists-controller.js';
import { wishlistsTexts } from '../shared/wishlists.texts.js';
import { styles } from './add-to-wishlist.styles.js';
import { addToWishlistTexts } from './add-to-wishlist.texts.js';

type T = Translate<typeof addToWishlistTexts | typeof wishlistsTexts>;

const HEART = 'M12 20s-8-4.6-8-10.5a4.5 4.5 0 0 1 8-2.8 4.5 4.5 0 0 1 8 2.8C20 15.4 12 20 12 20z';

const holds = ({ items }: Wishlist, sku: string): boolean => items.some((item) => item.sku === sku);

/**
 * Puts the product on the customer's wishlist, or takes it off. With several lists it asks which. A shopper who is not
 * signed in is asked to, and the add then completes. It needs the [feature](features.md) `wishlists`, and shows nothing
 * for a master.
 *
 * @tag icm-add-to-wishlist
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart button - The button.
 * @csspart label - The text on it.
 * @csspart dialog - The `<dialog>` for signing in or choosing a list.
 * @csspart message - Says that it failed.
 * @cssstate added - The product is on a list.
 * @cssstate busy - ICM is being asked.
 * @cssstate empty - It shows nothing.
 * @example
 * <icm-add-to-wishlist sku="A-100"></icm-add-to-wishlist>
 */
export class IcmAddToWishlist extends ProductElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, titleFormStyles, toggleStyles, styles];

  /** Replaces "Add to wishlist". */
  @property() label?: string;

  readonly #wishlists = new WishlistsController(this);
  #dialog?: 'sign-in' | 'lists';
  #pressedSku?: string;

  constructor() {
    super();
    new DetailsController(this, () => this.#wishlists.feature.shop && this.product.context);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dialog = undefined;
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    const { feature, session, lists, isBusy } = this.#wishlists;
    const t = translator([addToWishlistTexts, wishlistsTexts], language);
    const sku = (feature.shop && context?.shows('addToWishlist') && context.sku) || '';
    const isAdded = Boolean(lists?.some((list) => holds(list, sku)));
    if (this.#dialog === (session.status === 'anonymous' ? 'lists' : session.status === 'signed-in' ? 'sign-in' : ''))
      this.#dialog = undefined;
    this.setStates(sku ? isAdded && 'added' : 'empty', isBusy && 'busy');
    if (!sku) return html`<slot></slot>`;

    const product = context!.peek('product');
    const label = isAdded ? t('onWishlist') : this.label || t('addToWishlist');
    const isFinished = finishedWish?.sku === sku;
    const hasFailed = isFinished ? !finishedWish!.isDone : this.#pressedSku === sku && this.#wishlists.hasFailed;
    const failure = hasFailed ? html`<span class="error" part="message">${t('wishlistFailed')}</span>` : nothing;
    const news =
      (isFinished || this.#pressedSku === sku) && isAdded ? html`<span class="unseen">${label}</span>` : nothing;
    return html`<button type="button" class="toggle ${isAdded ? 'on' : ''}" part="button" aria-label=${product?.value ? `${label}: ${product.value.name}` : nothing} aria-disabled=${isBusy} ?disabled=${Boolean(product?.error)} @click=${this.#onPress}>${icon(HEART)}<span part="label">${label}</span></button><span role="status">${this.#dialog ? nothing : [failure, news]}</span><dialog part="dialog" aria-labelledby="heading" @close=${this.#onClose} @keydown=${keepEscape}>${this.#dialog ? this.#renderDialog(t, sku, failure) : nothing}</dialog><slot></slot>`;
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (!this.#dialog) dialog?.close();
    else if (dialog && !dialog.open) {
      dialog.showModal();
      const login = dialog.querySelector('icm-login');
      void login?.updateComplete.then(() => login.shadowRoot!.querySelector<HTMLElement>('input, button')?.focus());
    }
  }

  #renderDialog(t: T, sku: string, failure: unknown): TemplateResult {
    const wishlists = this.#wishlists;
    const choice = (list: Wishlist): TemplateResult => html`<label class="choice">
      <input type="checkbox" .checked=${live(holds(list, sku))} @change=${() => wishlists.run((store) => (holds(list, sku) ? store.remove(sku, list.id) : store.add(sku, { listId: list.id })))} />${list.title}
    </label>`;
    const save = (title: string): Promise<boolean> =>
      wishlists.run(async (store) => store.add(sku, { listId: await store.create(title) }));
    const chooser = html`<div>${wishlists.lists?.map(choice)}</div>${renderTitleForm({ label: t('newList'), button: t('createList'), save })}<div role="alert">${failure}</div>`;
    return html`<div class="header">
        <h2 id="heading">${t(this.#dialog === 'sign-in' ? 'signInToSave' : 'chooseList')}</h2>
        <button type="button" class="close" aria-label=${t('closeDialog')} @click=${() => this.renderRoot.querySelector('dialog')!.close()}>${icon(CLOSE)}</button>
      </div>
      ${this.#dialog === 'sign-in' ? html`<icm-login></icm-login>` : chooser}`;
  }

  #onClose(): void {
    // If it is still set, the shopper closed it, and no longer wants the add.
    if (this.#dialog === 'sign-in') pendingWish.write(undefined);
    this.#dialog = undefined;
    this.requestUpdate();
  }

  #onPress(event: MouseEvent): void {
    const { sku, shop } = this.product.context!;
    const title = translator([addToWishlistTexts, wishlistsTexts], shop.language)('wishlist');
    // A double click would add and remove.
    if (event.detail > 1) return;
    // Safari does not focus a clicked button, and the dialog gives the focus back to whatever had it.
    (event.currentTarget as HTMLElement).focus();
    this.#pressedSku = sku;
    forgetFinishedWish();
    const wasAdded = this.#wishlists.lists?.some((list) => holds(list, sku));
    void this.#wishlists.run(async (store) => {
      if (!(await this.#wishlists.session.page!.session.identify())) {
        await import('../login/define.js');
        pendingWish.write({ sku, title, channel: shop.settings.channel, time: Date.now() });
        return void (this.#dialog = 'sign-in');
      }
      if (!store.lists) await store.refresh();
      const [first, second] = store.lists ?? [];
      if (second) this.#dialog = 'lists';
      else await (first && wasAdded ? store.remove(sku, first.id) : store.add(sku, { title }));
    });
  }
}
