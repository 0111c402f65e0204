// Loaded only where the `rating` toggle is on, and with it the session.
import {
  type Customer,
  IcmError,
  OwnReviews,
  type ProductContext,
  type Review,
  type ReviewDraft,
  REVIEWED_ALREADY,
} from '@icm-elements/core';
import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { stored } from '../../../runtime/storage.js';
import { button } from '../../../ui/button.js';
import { Dialog } from '../../../ui/dialog.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { CustomerController, type CustomerResource } from '../../account/shared/customer-controller.js';
import { customerViewsTexts } from '../../account/shared/customer-views.texts.js';
import { explainRefusal } from '../../account/shared/explain-refusal.js';
import { signInForm } from '../../checkout/shared/sign-in.js';
import { EMPTY_DRAFT, faultIn, renderFields } from './review-form.js';
import { renderReview } from './review-view.js';
import { reviewWriterTexts } from './review-writer.texts.js';

interface Result extends FormResult {
  key?: KeyOf<typeof reviewWriterTexts>;
  error?: IcmError;
}

const OWN_REVIEWS: CustomerResource<OwnReviews> = { name: 'reviews', create: (session) => new OwnReviews(session) };

/** After this, whoever signs in may be someone else. */
const PATIENCE_MS = 10 * 60_000;

const keyOf = ({ customerNo, email }: Customer): string => `${customerNo} ${email}`;

/** The master's SKU, or else the product's own. Missing while it loads. */
function familyOf(context: ProductContext): string | undefined {
  const { status, value } = context.load('product');
  const masterSku = context.peek('variations')?.value?.masterSku ?? value?.masterSku;
  return masterSku ?? (status === 'loading' ? undefined : context.sku);
}

/** A review that waits for the sign-in, which may leave the page. */
const pending = stored<{ draft: ReviewDraft; sku: string; channel: string; time: number; author?: string }>(
  'sessionStorage',
  'pending-review',
);

/** The shopper's own part of `<icm-product-reviews>`: their review, or the form for it. */
export class ReviewWriter implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #getContext: () => ProductContext | undefined;
  readonly #customer: CustomerController<OwnReviews>;
  readonly #form: Form<Result>;
  readonly #dialog: Dialog;
  #sku?: string;
  /** What is typed, while the form is open. */
  #draft?: ReviewDraft;
  /** What the draft is about. ICM keeps reviews for each variation, but a draft goes along to the next. */
  #subject?: { sku: string; family?: string };
  /** The review that the dialog asks about. Without one, it holds the sign-in. */
  #toDelete?: Review;
  /** The customer whose draft it is. A guest's goes to whoever signs in. */
  #author?: string;

  constructor(host: ReactiveElement, getContext: () => ProductContext | undefined) {
    this.#host = host;
    this.#getContext = getContext;
    this.#sku = getContext()?.sku;
    this.#form = new Form(host);
    // A shopper who closes the sign-in no longer wants it sent.
    this.#dialog = new Dialog(host, () => pending.write(undefined));
    this.#customer = new CustomerController(host, OWN_REVIEWS, () => this.#author && this.#dropAllButDraft());
    new SubscriptionController(host, () => (this.#sku ? this.#customer.store?.follow(this.#sku) : undefined));
    host.addController(this);
  }

  get own(): Review[] {
    return this.#customer.value?.get(this.#sku!) ?? [];
  }

  get #t(): Translate<typeof reviewWriterTexts> {
    return translator(reviewWriterTexts, this.#customer.language);
  }

  get #hasExpired(): boolean {
    return Boolean(this.#customer.session.page?.session.hasExpired);
  }

  hostUpdate(): void {
    const { customer, status } = this.#customer.session;
    const hasLeft = customer ? keyOf(customer) !== this.#author : status === 'anonymous' && !this.#hasExpired;
    if (this.#author && hasLeft) {
      pending.write(undefined);
      this.#draft = this.#author = undefined;
      this.#dropAllButDraft();
    }
    this.#followProduct();
  }

  #followProduct(): void {
    const context = this.#getContext();
    const sku = context?.sku;
    if (sku !== this.#sku) this.#dropAllButDraft();
    this.#sku = sku;
    if (!sku || !this.#draft) {
      this.#draft = this.#subject = undefined;
      return;
    }
    const family = familyOf(context);
    const subject = (this.#subject ??= { sku });
    if (subject.sku === sku) subject.family ??= family;
    else if (family && family === subject.family) subject.sku = sku;
    else if (family) this.#draft = this.#subject = undefined;
  }

  hostUpdated(): void {
    const { session, shop } = this.#customer;
    if (!session.customer || !this.#host.isConnected) return;
    this.#author = keyOf(session.customer);
    if (!this.#toDelete) this.#dialog.close();
    const waiting = pending.read();
    if (waiting?.author && waiting.author !== this.#author) return pending.write(undefined);
    if (!waiting || waiting.sku !== this.#sku || waiting.channel !== shop?.settings.channel || this.#form.isBusy)
      return;
    pending.write(undefined);
    if (!(Date.now() - waiting.time < PATIENCE_MS)) return;
    this.#draft = waiting.draft;
    void this.#form.run(() => this.#send());
  }

  /** Nothing while the form is open, and for a customer whose review stands. */
  renderButton(): TemplateResult | typeof nothing {
    const { status, value, session } = this.#customer;
    const isKnown = status === 'ready' ? value!.has(this.#sku!) : status !== 'loading';
    const isPunchout = Boolean(session.page?.provider?.transfer);
    if (this.#draft || !isKnown || isPunchout || this.own.some(({ status }) => status !== 'rejected')) return nothing;
    return button(this.#t('reviewWrite'), {
      look: 'outline',
      part: 'write',
      onPress: () => this.#setDraft(EMPTY_DRAFT, '#rating-1'),
    });
  }

  render(): TemplateResult {
    // Whoever is being looked up may be someone else.
    const isAuthorHere = !this.#author || this.#customer.session.customer || this.#hasExpired;
    const isInForm = this.#draft && isAuthorHere && this.#subject?.sku === this.#sku;
    return html`${isInForm ? this.#renderForm() : this.#renderMessage()}${this.own.map((review) => this.#renderOwn(review))}${this.#renderDialog()}`;
  }

  #renderMessage(): TemplateResult {
    const { key, error } = this.#form.result ?? {};
    if (error?.status === REVIEWED_ALREADY) return this.#form.message(this.#t('reviewExists'));
    return this.#form.message(error ? explainRefusal(error, this.#customer.language) : key && this.#t(key));
  }

  #renderForm(): TemplateResult {
    const t = this.#t;
    const form = this.#form;
    const fields = renderFields(form, this.#draft!, this.#customer.language, (changes) => {
      this.#draft &&= { ...this.#draft, ...changes };
      if (form.result?.field) form.result = undefined;
      this.#host.requestUpdate();
    });
    const cancel = button(t('reviewCancel'), {
      look: 'outline',
      isBusy: form.isBusy,
      onPress: () => this.#setDraft(undefined, '[part=write]'),
    });
    const content = html`<div class="card fields">${fields}${this.#renderMessage()}<div class="buttons">${form.submitButton(t('reviewSend'), { part: 'submit' })}${cancel}</div></div>`;
    return form.render(content, () => this.#send(), { keepsValues: true, checksItself: true });
  }

  #renderOwn(review: Review): TemplateResult {
    const t = this.#t;
    const standing = { pending: t('reviewPending'), rejected: t('reviewRejected'), published: '' }[review.status];
    const ask = ({ currentTarget }: Event): void => {
      this.#toDelete = review;
      void this.#dialog.open(currentTarget as HTMLElement);
    };
    return html`<div class="card" part="own-review">
      <div class="own-head"><strong>${t('reviewOwn')}</strong>${button(t('reviewDelete'), { look: 'link', part: 'delete', isBusy: this.#form.isBusy, onPress: ask })}</div>
      ${renderReview(review, this.#customer.language)}
      ${standing ? html`<p class="standing" part="moderation">${standing}</p>` : nothing}
    </div>`;
  }

  #renderDialog(): TemplateResult {
    const t = translator([reviewWriterTexts, customerViewsTexts], this.#customer.language);
    const review = this.#toDelete;
    const answers = (): TemplateResult =>
      html`<div class="buttons">${button(t('reviewDeleteYes'), { part: 'confirm', onPress: ({ detail }) => detail < 2 && this.#delete(review!) })}${button(t('reviewCancel'), { look: 'outline', onPress: () => this.#dialog.close() })}</div>`;
    return this.#dialog.render({
      part: 'dialog',
      title: t(review ? 'reviewDeleteQuestion' : 'signInToGoOn'),
      closeLabel: t('closePanel'),
      content: () => html`<div class="body">${review ? answers() : signInForm(this.#host)}</div>`,
    });
  }

  #setDraft(draft: ReviewDraft | undefined, focus: string): void {
    this.#draft = draft;
    if (!this.#customer.session.customer) this.#author = undefined;
    this.#form.result = undefined;
    this.#host.requestUpdate();
    void focusAfterUpdate(this.#host, focus);
  }

  #dropAllButDraft(): void {
    this.#toDelete = this.#form.result = undefined;
    this.#dialog.close();
  }

  async #send(): Promise<Result> {
    const [sku, draft] = [this.#sku!, this.#draft!];
    const fault = faultIn(draft);
    if (fault) return fault;
    const { status, shop } = this.#customer;
    if (status !== 'anonymous') {
      const result = await this.#change((store) => store.submit(sku, draft, shop!.locale), 'reviewThanks');
      if (result.isDone && (sku === this.#sku || draft === this.#draft)) this.#draft = undefined;
      if (sku !== this.#sku) return {};
      if (!this.#hasExpired || !this.#draft) return result;
    }
    pending.write({ draft, sku, channel: shop!.settings.channel, time: Date.now(), author: this.#author });
    return this.#askForSignIn();
  }

  async #askForSignIn(): Promise<Result> {
    // The change of visitor closes the dialog, so it must have been rendered.
    await this.#host.updateComplete;
    this.#toDelete = undefined;
    await this.#dialog.open();
    void this.#focusSignIn();
    return this.#author ? { error: new IcmError('invalid-token', 'The session has ended.') } : {};
  }

  async #focusSignIn(): Promise<void> {
    await customElements.whenDefined('icm-login');
    const login = this.#dialog.querySelector('icm-login');
    if (login) await focusAfterUpdate(login, 'input, button');
  }

  #delete({ id }: Review): Promise<void> {
    const sku = this.#sku!;
    this.#dialog.close();
    return this.#form.run(async () => {
      const result = await this.#change((store) => store.remove(sku, id), 'reviewDeleted');
      if (sku !== this.#sku) return {};
      return this.#hasExpired ? this.#askForSignIn() : result;
    });
  }

  /** Its result is empty if another visitor is here by then. */
  async #change(change: (store: OwnReviews) => Promise<void>, key: Result['key']): Promise<Result> {
    const isDone = await this.#customer.run(change);
    return isDone ? { isDone, key, focus: '#status' } : { error: this.#customer.error };
  }
}
