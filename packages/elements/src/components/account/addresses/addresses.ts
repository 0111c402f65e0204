import { type Address, AddressBook, type AddressIndex, type AddressInput, addressInputOf } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { refreshBasket } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { AddressFields, type AddressForm } from '../../../ui/address/address-fields.js';
import { button } from '../../../ui/button.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { notice } from '../../../ui/notice.js';
import { pagerStyles } from '../../../ui/pager.js';
import { recordStyles } from '../../../ui/records.styles.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { CustomerController, type CustomerResource } from '../shared/customer-controller.js';
import { renderForCustomer } from '../shared/customer-views.js';
import { detailsStyles } from '../shared/details.styles.js';
import { explainRefusal } from '../shared/explain-refusal.js';
import { IndexPages } from '../shared/index-pages.js';
import { addressCard, cardSelector } from './address-card.js';
import { styles } from './addresses.styles.js';
import { addressesTexts } from './addresses.texts.js';

const HOUSE = 'M4 11 12 4l8 7v9h-5.5v-5.5h-5V20H4z';

const ADDRESSES: CustomerResource<AddressBook> = {
  name: 'address books',
  create(session) {
    const book = new AddressBook(session);
    // The basket may have one of these addresses, and its tax goes by it.
    book.subscribe((change) => change === 'change' && void refreshBasket(session.shop));
    return book;
  },
};

type Result = FormResult & { text?: string };

/** Without an id, it is a new one. */
interface Draft {
  id?: string;
  value: AddressInput;
}

/**
 * The customer's address book, to add, edit and delete addresses, and to choose the preferred ones for billing and
 * shipping. See [accounts](../guides/accounts.md).
 *
 * @tag icm-addresses
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart address - One address.
 * @csspart preferred - The mark on a preferred one.
 * @csspart prefer - A button that makes it so.
 * @csspart edit - The button that opens its form.
 * @csspart delete - The button that deletes it, after a question.
 * @csspart add - The button for a new address.
 * @csspart form - The form.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart submit - The form's button.
 * @csspart pager - The buttons that turn the page.
 * @csspart message - What became of a change.
 * @cssstate loading - The addresses are being read.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate failed - They could not be read.
 * @cssstate ready - They show.
 * @cssstate busy - A change is under way.
 * @example
 * <icm-addresses></icm-addresses>
 */
export class IcmAddresses extends IcmElement {
  static override styles = [recordStyles, selectStyles, detailsStyles, pagerStyles, styles];

  /** How many addresses a page has. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 12;

  readonly #form = new Form<Result>(this);
  readonly #fields = new AddressFields(this, 'address');
  readonly #customer = new CustomerController(this, ADDRESSES, () => {
    this.#draft = this.#askingAbout = this.#form.result = undefined;
  });
  readonly #pages = new IndexPages(this, (id: string) => this.#customer.store!.read(id));
  #draft?: Draft;
  /** The id of the address that is about to be deleted. */
  #askingAbout?: string;

  protected override render(): TemplateResult {
    const customer = this.#customer;
    this.setStates(customer.status, this.#form.isBusy && 'busy');
    this.#pages.follow(customer.session.page?.session.epoch, customer.value?.ids, this.pageSize);
    const view = this.#draft
      ? this.#renderForm(this.#draft)
      : renderForCustomer(this, customer, (index) => this.#renderBook(index));
    return html`${view}${this.#form.message(this.#form.result?.text)}<slot></slot>`;
  }

  #renderBook({ ids, preferred }: AddressIndex): TemplateResult {
    const { language } = this.#customer;
    const t = translator(addressesTexts, language);
    const card = (address: Address): TemplateResult =>
      addressCard(address, {
        preferred,
        language,
        isBusy: this.#form.isBusy,
        isAsking: this.#askingAbout === address.id,
        onAsk: (isAsking) => this.#ask(address.id, isAsking),
        onEdit: () => this.#open({ id: address.id, value: addressInputOf(address) }),
        onDelete: () => this.#form.run(() => this.#change((book) => book.remove(address.id), 'bookDeleted')),
        onPrefer: (role) =>
          this.#form.run(() =>
            this.#change((book) => book.prefer(address, role), 'bookPreferred', cardSelector(address.id, 'edit')),
          ),
      });
    const cards = (shown: Address[]): TemplateResult =>
      html`<ul class="cards" role="list">${repeat(
        shown.filter(({ id }) => ids.includes(id)),
        ({ id }) => id,
        card,
      )}</ul>`;
    return html`${ids.length ? this.#pages.render(language, cards) : notice({ symbol: HOUSE, title: t('bookEmpty') })}
      <div class="buttons add">${button(t('bookAdd'), { part: 'add', isBusy: this.#form.isBusy, onPress: () => this.#openNew() })}</div>`;
  }

  #renderForm(draft: Draft): TemplateResult {
    const { language, shop, session } = this.#customer;
    const t = translator(addressesTexts, language);
    const form = (): AddressForm => ({
      shop: shop!,
      value: draft.value,
      needsCompany: session.customer?.isBusiness,
      onInput: (value) => (draft.value = value),
    });
    const cancel = button(t('bookCancel'), {
      look: 'outline',
      part: 'cancel',
      isBusy: this.#form.isBusy,
      onPress: () => this.#cancel(draft),
    });
    return this.#form.render(
      html`<fieldset><legend>${t(draft.id ? 'bookEditing' : 'bookNew')}</legend>${this.#fields.render(form())}</fieldset>
        <div class="buttons">${this.#form.submitButton(t('bookSave'), { part: 'submit' })}${cancel}</div>`,
      () => this.#save(draft, form()),
      { checksItself: true },
    );
  }

  #openNew(): void {
    const { firstName, lastName, companyName: company } = this.#customer.session.customer!;
    this.#open({ value: addressInputOf({ firstName, lastName, company }) });
  }

  #open(draft: Draft): void {
    this.#draft = draft;
    this.#askingAbout = this.#form.result = undefined;
    this.#fields.reset();
    this.#moveTo('form select');
  }

  #cancel({ id }: Draft): void {
    this.#draft = this.#form.result = undefined;
    this.#moveTo(id ? cardSelector(id, 'edit') : '[part~=add]');
  }

  #ask(id: string, isAsking: boolean): void {
    this.#askingAbout = isAsking ? id : undefined;
    this.#moveTo(cardSelector(id, isAsking ? 'cancel' : 'delete'));
  }

  #moveTo(selector: string): void {
    this.requestUpdate();
    void focusAfterUpdate(this, selector);
  }

  async #save(draft: Draft, form: AddressForm): Promise<Result> {
    const address = await this.#fields.check(form);
    if (!address) void this.#fields.reveal();
    if (!address || draft !== this.#draft) return {};
    const { id } = draft;
    const before = this.#customer.value?.ids ?? [];
    const result = await this.#change((book) => (id ? book.update(id, address) : book.add(address)), 'bookSaved');
    if (!result.isDone) return result;
    this.#draft = undefined;
    this.#pages.show(this.#customer.value?.ids.findIndex((each) => !before.includes(each)) ?? -1);
    return result;
  }

  async #change(
    change: (book: AddressBook) => Promise<void>,
    done: 'bookSaved' | 'bookDeleted' | 'bookPreferred',
    focus = '#status',
  ): Promise<Result> {
    const isDone = await this.#customer.run(change);
    const { error, language } = this.#customer;
    const t = translator(addressesTexts, language);
    if (isDone) return { isDone, focus, text: t(done) };
    const isInUse = done === 'bookDeleted' && error?.status === 409;
    return error ? { text: isInUse ? t('bookInUse') : explainRefusal(error, language), focus: '#status' } : {};
  }
}
