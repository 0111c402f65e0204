import {
  type Basket,
  type BasketItem,
  type CustomerStore,
  type DisplayProperty,
  type IcmError,
  loadCode,
  type ProductContext,
} from '@icm-elements/core';
import { type CSSResultGroup, html, isServer, nothing, type TemplateResult } from 'lit';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductController } from '../../../base/product/product-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { basketOf, watchBasket } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { stored } from '../../../runtime/storage.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Dialog } from '../../../ui/dialog.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { liveMessage, type Outcome } from '../../../ui/message.js';
import { icon } from '../../../ui/icons.js';
import { toggleStyles } from '../../../ui/toggle.styles.js';
import { CustomerController, type CustomerResource } from './customer-controller.js';
import { customerViewsTexts } from './customer-views.texts.js';
import { explainRefusal } from './explain-refusal.js';
import { smallDialogStyles } from './small-dialog.styles.js';

/** A product with its quantity, or without a SKU, the whole basket. */
export interface Wish {
  sku?: string;
  quantity: number;
  /** What was chosen in its place, as of a retail set's parts. */
  parts?: BasketItem[];
}

export interface ButtonLook {
  label: string;
  /** One of the icons' paths. */
  symbol: string;
  isOn?: boolean;
}

/** After this, whoever signs in may be someone else. */
const PATIENCE_MS = 10 * 60_000;

/** A press that waits for the sign-in. It is not the element's: a sign-in may leave the page, or make a list's tiles anew. */
const pending = stored<Wish & { tag: string; channel: string; time: number }>('sessionStorage', 'pending-action');

const chosenIn = (context: ProductContext): ProductContext[] =>
  context.children.length ? context.chosenChildren.flatMap(chosenIn) : [context];

/** The base of buttons that do something for a customer with a product or the basket. A guest signs in first, and it is then done. */
export abstract class CustomerButton<Store extends CustomerStore<unknown>> extends ProductElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    controlStyles,
    fieldStyles,
    toggleStyles,
    dialogStyles,
    smallDialogStyles,
  ];

  /** Replaces the button's text. */
  @property() label?: string;

  protected readonly customer: CustomerController<Store>;
  // A shopper who closes the sign-in no longer wants it done.
  protected readonly dialog = new Dialog(this, () => pending.write(undefined));
  readonly #display: DisplayProperty;
  #question?: { title: string; content: () => unknown };
  /** What came of the last press, and for which product. */
  #outcome?: Outcome & { sku?: string };
  #wasSignedIn = false;

  constructor(resource: CustomerResource<Store>, display: DisplayProperty) {
    super();
    this.#display = display;
    this.customer = new CustomerController(this, resource, () => {
      this.#outcome = undefined;
      if (this.#question) this.dialog.close();
      this.#question = undefined;
      // A press that found no button after the sign-in is not for the next customer.
      if (this.#wasSignedIn) pending.write(undefined);
      this.#wasSignedIn = false;
    });
    new DetailsController(this, () => (this.isForBasket ? undefined : this.customer.shop && this.product.context));
    new SubscriptionController(this, (listener) => {
      const { shop } = this.customer;
      return shop && this.isForBasket ? watchBasket(shop, listener) : undefined;
    });
  }

  protected abstract get look(): ButtonLook;

  /** For a signed-in customer, whose store has been read. It ends in `perform`, or in `ask`. */
  protected abstract act(wish: Wish): unknown;

  /** Whether it stands for the basket, and not for a product. */
  protected get isForBasket(): boolean {
    return false;
  }

  protected get basket(): Basket | undefined {
    const { shop } = this.customer;
    return shop && !isServer ? basketOf(shop).basket : undefined;
  }

  /** Whether there is anything to take, where it stands for the basket. */
  protected get hasItems(): boolean {
    return Boolean(this.basket?.lines.some(({ isGift }) => !isGift));
  }

  /** After a sign-in, a button of the same kind finishes the press. */
  protected get kind(): string {
    return this.localName;
  }

  protected explain(error: IcmError): string {
    return explainRefusal(error, this.customer.language);
  }

  protected override createProductController(): ProductController {
    return new ProductController(this, { isOptional: () => this.isForBasket });
  }

  /** Opens the dialog. */
  protected async ask(title: string, content: () => unknown): Promise<void> {
    this.#question = { title, content };
    await this.dialog.open();
  }

  /** Runs a change that resolves to what the shopper is told. A failure leaves the dialog open, with what was typed. */
  protected async perform(change: (store: Store) => Promise<string | Outcome>): Promise<boolean> {
    const { sku } = this.#wish ?? {};
    let outcome: string | Outcome | undefined;
    this.#outcome = undefined;
    const isDone = await this.customer.run(async (store) => (outcome = await change(store)));
    const { error } = this.customer;
    if (isDone) this.dialog.close();
    else outcome = error && { text: this.#explainFailure(error), isError: true };
    if (outcome) this.#outcome = { ...(typeof outcome === 'string' ? { text: outcome } : outcome), sku };
    this.requestUpdate();
    return isDone;
  }

  #explainFailure(error: IcmError): string {
    const { store, language } = this.customer;
    // A refused read, as of a resource that this ICM lacks, is not about the product or what was typed.
    return error === store?.error && error.code === 'refused' && ![401, 403].includes(error.status!)
      ? translator(customerViewsTexts, language)('actionUnavailable')
      : this.explain(error);
  }

  get #wish(): Wish | undefined {
    const { context } = this.product;
    const { status, session } = this.customer;
    // Only the procurement system can sign a punchout visitor in.
    if (status === 'off' || (this.#isPunchout && !session.customer)) return undefined;
    if (this.isForBasket) return this.#display === 'addToQuote' && this.#isPunchout ? undefined : { quantity: 1 };
    if (!context?.sku || !context.shows(this.#display)) return undefined;
    const parts = context.children.length
      ? chosenIn(context).map(({ sku, quantity }) => ({ sku, quantity }))
      : undefined;
    return { sku: context.sku, quantity: context.quantity, parts };
  }

  /** A product's display properties know of it, but the basket has none. */
  get #isPunchout(): boolean {
    const { shop, session } = this.customer;
    return shop?.settings.identityProvider === 'punchout' || Boolean(session.page?.provider?.transfer);
  }

  /** What it stands for, also while it shows no button. */
  get #ownSku(): string | undefined {
    return this.isForBasket ? undefined : this.product.context?.sku;
  }

  get #isUsable(): boolean {
    const { context } = this.product;
    if (this.isForBasket) return this.hasItems;
    if (context!.peek('product')?.error) return false;
    if (this.#display === 'addToNotification') return true;
    const chosen = chosenIn(context!);
    const needsVariation = chosen.some((each) => each.peek('product')?.value?.type === 'master');
    return chosen.length > 0 && !needsVariation && !context!.quantityError;
  }

  protected override render(): TemplateResult {
    const wish = this.#wish;
    const { isBusy, language, shop, status } = this.customer;
    const outcome = this.#outcome?.sku === this.#ownSku ? this.#outcome : undefined;
    const refusal = shop && status === 'off' && outcome;
    this.setStates(!wish && !refusal && 'empty', wish && this.look.isOn && 'added', isBusy && 'busy');
    if (!wish) return html`${refusal ? liveMessage(refusal, { id: 'refusal' }) : nothing}<slot></slot>`;
    const t = translator(customerViewsTexts, language);
    const { symbol, isOn, label: usual } = this.look;
    const label = (!isOn && this.label) || usual;
    const name = wish.sku && this.product.context!.peek('product')?.value?.name;
    const dialog = this.dialog.render({
      part: 'dialog',
      title: this.#question?.title ?? t('signInToGoOn'),
      closeLabel: t('closePanel'),
      content: () =>
        html`<div class="body">${this.#question?.content() ?? html`<icm-login></icm-login>`}${liveMessage(outcome, { role: 'alert' })}</div>`,
    });
    return html`<button type="button" class="toggle ${isOn ? 'on' : ''}" part="button" aria-label=${name ? `${label}: ${name}` : nothing} aria-disabled=${isBusy} ?disabled=${!this.#isUsable} @click=${this.#onPress}>${icon(symbol)}<span part="label">${label}</span></button>${liveMessage(this.dialog.isOpen ? undefined : outcome)}${dialog}<slot></slot>`;
  }

  protected override updated(): void {
    const { status, shop, session, isOnDemand } = this.customer;
    const wish = this.#wish;
    if (!wish || (session.customer && !this.#question)) this.dialog.close();
    this.#wasSignedIn ||= Boolean(session.customer);
    const isKnown = session.customer ?? session.page?.session.newcomer;
    const waiting =
      isKnown && (isOnDemand ? session.status : status) !== 'loading' && this.isConnected && pending.read();
    if (!waiting || waiting.tag !== this.kind || waiting.channel !== shop?.settings.channel) return;
    // Whom the identity provider sends back without a customer gets the dialog once more, to register.
    if (!session.customer && waiting.time > performance.timeOrigin) return;
    // The basket may still be on its way over from the guest's.
    if (waiting.sku !== this.#ownSku || (status !== 'off' && !(wish && this.#isUsable))) return;
    pending.write(undefined);
    if (Date.now() - waiting.time >= PATIENCE_MS) return;
    if (status === 'off') this.#turnDown();
    else void this.#start(waiting);
  }

  /** The press was a private customer's. The button has gone, so the reason takes its place and its focus. */
  #turnDown(): void {
    this.#outcome = { text: translator(customerViewsTexts, this.customer.language)('businessOnly'), sku: this.#ownSku };
    this.requestUpdate();
    void focusAfterUpdate(this, '#refusal');
  }

  /** Does what a press on the button does. */
  override click(): void {
    if (this.#wish && this.#isUsable && !this.customer.isBusy) void this.#start(this.#wish);
  }

  #onPress({ detail }: MouseEvent): void {
    if (detail < 2) this.click();
  }

  async #start(wish: Wish): Promise<void> {
    const { customer } = this;
    // The dialog gives the focus back to whatever had it. Safari does not focus a clicked button, and this one may be new.
    this.renderRoot.querySelector<HTMLElement>('.toggle')?.focus();
    const isReady = await this.perform(async (store) => {
      const isGuest = !(await customer.session.page!.session.identify());
      if (isGuest) await loadCode(import('../login/define.js'));
      else if (!store.value && customer.status !== 'off') await store.refresh();
      if (store.error && !isGuest) throw store.error;
      return '';
    });
    if (isReady && customer.shop && customer.status === 'off') this.#turnDown();
    if (isReady && customer.status === 'ready') await this.act(wish);
    if (!isReady || customer.status !== 'anonymous') return;
    pending.write({ ...wish, tag: this.kind, channel: customer.shop!.settings.channel, time: Date.now() });
    this.#question = undefined;
    await this.dialog.open();
    const login = this.dialog.querySelector('icm-login');
    if (login) await focusAfterUpdate(login, 'input, button');
  }
}
