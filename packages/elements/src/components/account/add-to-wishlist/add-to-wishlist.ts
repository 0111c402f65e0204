import { loadCode, type Wishlist } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Dialog } from '../../../ui/dialog.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { icon } from '../../../ui/icons.js';
import { toggleStyles } from '../../../ui/toggle.styles.js';
import { lastWish, pendingWish } from '../shared/pending-wish.js';
import { renderTitleForm } from '../shared/title-form.js';
import { smallDialogStyles } from '../shared/small-dialog.styles.js';
import { WishlistsController } from '../shared/wishlists-controller.js';
import { wishlistsTexts } from '../shared/wishlists.texts.js';
import { styles } from './add-to-wishlist.styles.js';
import { addToWishlistTexts } from './add-to-wishlist.texts.js';

type T = Translate<typeof addToWishlistTexts | typeof wishlistsTexts>;

const HEART = 'M12 20s-8-4.6-8-10.5a4.5 4.5 0 0 1 8-2.8 4.5 4.5 0 0 1 8 2.8C20 15.4 12 20 12 20z';

const holds = ({ items }: Wishlist, sku: string): boolean => items.some((item) => item.sku === sku);

/**
 * Puts the product on the customer's wishlist, or takes it off. With several lists it asks which. A shopper who is not
 * signed in is asked to, and the add then completes. It needs the [feature](../guides/features.md) `wishlists`, and shows nothing
 * for a master.
 *
 * @tag icm-add-to-wishlist
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart button - The button.
 * @csspart label - The text on it.
 * @csspart dialog - The `<dialog>` for signing in or choosing a list.
 * @csspart title - The dialog's heading.
 * @csspart close - Its close button.
 * @csspart message - Says that it failed.
 * @cssstate added - The product is on a list.
 * @cssstate busy - ICM is being asked.
 * @cssstate empty - It shows nothing.
 * @example
 * <icm-add-to-wishlist sku="A-100"></icm-add-to-wishlist>
 */
export class IcmAddToWishlist extends ProductElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    toggleStyles,
    dialogStyles,
    smallDialogStyles,
    styles,
  ];

  /** Replaces "Add to wishlist". */
  @property() label?: string;

  readonly #wishlists = new WishlistsController(this);
  // A shopper who closes the sign-in no longer wants the add.
  readonly #dialog = new Dialog(this, () => this.#question === 'sign-in' && pendingWish.write(undefined));
  #question?: 'sign-in' | 'lists';
  #pressedSku?: string;

  constructor() {
    super();
    new DetailsController(this, () => this.#wishlists.feature.shop && this.product.context);
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    const { feature, session, lists, isBusy } = this.#wishlists;
    const t = translator([addToWishlistTexts, wishlistsTexts], language);
    const sku = (feature.shop && context?.shows('addToWishlist') && context.sku) || '';
    const isAdded = Boolean(lists?.some((list) => holds(list, sku)));
    if (!sku || session.status === (this.#question === 'lists' ? 'anonymous' : 'signed-in')) this.#dialog.close();
    this.setStates(sku ? isAdded && 'added' : 'empty', isBusy && 'busy');
    if (!sku) return html`<slot></slot>`;

    const product = context!.peek('product');
    const label = isAdded ? t('onWishlist') : this.label || t('addToWishlist');
    const { finished } = lastWish();
    const isFinished = finished?.sku === sku;
    const hasFailed = isFinished ? !finished.isDone : this.#pressedSku === sku && this.#wishlists.error;
    const failure = hasFailed
      ? html`<span class="error" part="message">${reloadAdvice(this.#wishlists.error, language) ?? t('wishlistFailed')}</span>`
      : nothing;
    const news =
      (isFinished || this.#pressedSku === sku) && isAdded ? html`<span class="unseen">${label}</span>` : nothing;
    const dialog = this.#dialog.render({
      part: 'dialog',
      title: t(this.#question === 'sign-in' ? 'signInToSave' : 'chooseList'),
      closeLabel: t('closeDialog'),
      content: () =>
        html`<div class="body">${this.#question === 'sign-in' ? html`<icm-login></icm-login>` : this.#renderLists(t, sku, failure)}</div>`,
    });
    return html`<button type="button" class="toggle ${isAdded ? 'on' : ''}" part="button" aria-label=${product?.value ? `${label}: ${product.value.name}` : nothing} aria-disabled=${isBusy} ?disabled=${Boolean(product?.error)} @click=${this.#onPress}>${icon(HEART)}<span part="label">${label}</span></button><span role="status">${this.#dialog.isOpen ? nothing : [failure, news]}</span>${dialog}<slot></slot>`;
  }

  async #ask(question: 'sign-in' | 'lists'): Promise<void> {
    this.#question = question;
    await this.#dialog.open();
    const login = this.#dialog.querySelector('icm-login');
    if (login) await focusAfterUpdate(login, 'input, button');
  }

  #renderLists(t: T, sku: string, failure: unknown): TemplateResult {
    const wishlists = this.#wishlists;
    const choice = (list: Wishlist): TemplateResult => html`<label class="choice">
      <input type="checkbox" .checked=${live(holds(list, sku))} @change=${() => wishlists.run((store) => (holds(list, sku) ? store.remove(sku, list.id) : store.add(sku, { listId: list.id })))} />${list.title}
    </label>`;
    const save = (title: string): Promise<boolean> =>
      wishlists.run(async (store) => store.add(sku, { listId: await store.create(title) }));
    return html`<div>${wishlists.lists?.map(choice)}</div>${renderTitleForm({ label: t('newList'), button: t('createList'), save })}<div role="alert">${failure}</div>`;
  }

  #onPress(event: MouseEvent): void {
    const { sku, shop } = this.product.context!;
    const title = translator([addToWishlistTexts, wishlistsTexts], shop.language)('wishlist');
    // A double click would add and remove.
    if (event.detail > 1) return;
    // Safari does not focus a clicked button, and the dialog gives the focus back to whatever had it.
    (event.currentTarget as HTMLElement).focus();
    this.#pressedSku = sku;
    lastWish().finished = undefined;
    const wasAdded = this.#wishlists.lists?.some((list) => holds(list, sku));
    void this.#wishlists.run(async (store) => {
      if (!(await this.#wishlists.session.page!.session.identify())) {
        await loadCode(import('../login/define.js'));
        pendingWish.write({ sku, title, channel: shop.settings.channel, time: Date.now() });
        return void this.#ask('sign-in');
      }
      if (!store.lists) await store.refresh();
      const [first, second] = store.lists ?? [];
      if (second) void this.#ask('lists');
      else await (first && wasAdded ? store.remove(sku, first.id) : store.add(sku, { title }));
    });
  }
}
