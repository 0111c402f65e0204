// Loaded only where the `rating` toggle is on, and with it the session.
import { type IcmError, OwnReviews, type Review, type ReviewDraft, REVIEWED_ALREADY } from '@icm-elements/core';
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

/** A review that waits for the sign-in, which may leave the page. */
const pending = stored<{ draft: ReviewDraft; sku: string; channel: string; time: number }>(
  'sessionStorage',
  'pending-review',
);

/** The shopper's own part of `<icm-product-reviews>`: their review, or the form for it. */
export class ReviewWriter implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #getSku: () => string | undefined;
  readonly #customer: CustomerController<OwnReviews>;
  readonly #form: Form<Result>;
  readonly #dialog: Dialog;
  #sku?: string;
  /** What is typed, while the form is open. */
  #draft?: ReviewDraft;
  /** The review that the dialog asks about. Without one, it holds the sign-in. */
  #toDelete?: Review;
  #wasSignedIn = false;

  constructor(host: ReactiveElement, getSku: () => string | undefined) {
    this.#host = host;
    this.#getSku = getSku;
    this.#sku = getSku();
    this.#form = new Form(host);
    // A shopper who closes the sign-in no longer wants it sent.
    this.#dialog = new Dialog(host, () => pending.write(undefined));
    // What a guest has typed stays through their sign-in.
    this.#customer = new CustomerController(host, OWN_REVIEWS, () => this.#wasSignedIn && this.#forget());
    new SubscriptionController(host, () => (this.#sku ? this.#customer.store?.follow(this.#sku) : undefined));
    host.addController(this);
  }

  get own(): Review[] {
    return this.#customer.value?.get(this.#getSku()!) ?? [];
  }

  get #t(): Translate<typeof reviewWriterTexts> {
    return translator(reviewWriterTexts, this.#customer.language);
  }

  hostUpdate(): void {
    if (this.#sku !== this.#getSku()) this.#forget();
    this.#sku = this.#getSku();
  }

  hostUpdated(): void {
    const { session, shop } = this.#customer;
    if (!session.customer || !this.#host.isConnected) return;
    this.#wasSignedIn = true;
    if (!this.#toDelete) this.#dialog.close();
    const waiting = pending.read();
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
    const isInForm = this.#draft !== undefined;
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
    this.#form.result = undefined;
    this.#host.requestUpdate();
    void focusAfterUpdate(this.#host, focus);
  }

  #forget(): void {
    this.#draft = this.#toDelete = this.#form.result = undefined;
    this.#wasSignedIn = false;
    this.#dialog.close();
  }

  async #send(): Promise<Result> {
    const [sku, draft] = [this.#sku!, this.#draft!];
    const fault = faultIn(draft);
    if (fault) return fault;
    const { status, shop } = this.#customer;
    if (status !== 'anonymous') {
      const result = await this.#change((store) => store.submit(sku, draft, shop!.locale), 'reviewThanks');
      if (result.isDone) this.#draft = undefined;
      return result;
    }
    pending.write({ draft, sku, channel: shop!.settings.channel, time: Date.now() });
    this.#toDelete = undefined;
    await this.#dialog.open();
    void this.#focusSignIn();
    return {};
  }

  async #focusSignIn(): Promise<void> {
    await customElements.whenDefined('icm-login');
    const login = this.#dialog.querySelector('icm-login');
    if (login) await focusAfterUpdate(login, 'input, button');
  }

  #delete({ id }: Review): Promise<void> {
    const sku = this.#sku!;
    this.#dialog.close();
    return this.#form.run(() => this.#change((store) => store.remove(sku, id), 'reviewDeleted'));
  }

  /** Its result is empty if another product or visitor is here by then. */
  async #change(change: (store: OwnReviews) => Promise<void>, key: Result['key']): Promise<Result> {
    const sku = this.#sku;
    const isDone = await this.#customer.run(change);
    if (sku !== this.#sku) return {};
    return isDone ? { isDone, key, focus: '#status' } : { error: this.#customer.error };
  }
}
