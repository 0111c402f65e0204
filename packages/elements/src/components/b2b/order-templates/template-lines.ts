import {
  checkQuantity,
  type IcmError,
  type ListItem,
  type OrderTemplate,
  type OrderTemplates,
  productUrl,
  type QuantityRules,
  type Shop,
  toIcmError,
} from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { button } from '../../../ui/button.js';
import { Requests } from '../../../ui/requests.js';
import { explainQuantityError, Stepper } from '../../../ui/stepper.js';
import { skeleton } from '../../../ui/templates.js';
import type { CustomerController } from '../../account/shared/customer-controller.js';
import { explainTemplateFailure } from '../shared/order-templates.js';
import { orderTemplatesTexts } from './order-templates.texts.js';

/** A quantity that the template does not have yet. */
interface Draft {
  quantity: number;
  isInvalid: boolean;
  error?: IcmError;
}

/** Several steps in a row are saved as one. */
const STEP_PAUSE_MS = 300;

/** The lines of one opened template. Each quantity saves itself. */
export class TemplateLines {
  readonly #host: ReactiveElement;
  readonly #store: OrderTemplates;
  readonly #id: string;
  readonly #isOwnerHere: () => boolean;
  readonly #requests: Requests;
  readonly #drafts = new Map<string, Draft>();
  /** Also holds the lines' order, since one that ICM has to take anew comes back at the end. */
  readonly #steppers = new Map<string, Stepper>();

  constructor(host: ReactiveElement, { store, session }: CustomerController<OrderTemplates>, id: string) {
    const { epoch } = session.page!.session;
    [this.#host, this.#store, this.#id] = [host, store!, id];
    this.#isOwnerHere = () => epoch === session.page?.session.epoch;
    this.#requests = new Requests(host);
  }

  get hasInvalid(): boolean {
    return [...this.#drafts.values()].some(({ isInvalid }) => isInvalid);
  }

  /** With the quantities that show, saved or not. */
  shownOf({ items }: OrderTemplate): ListItem[] {
    for (const { sku } of items) if (!this.#steppers.has(sku)) this.#steppers.set(sku, new Stepper());
    const held = new Map(items.map((item) => [item.sku, item.quantity]));
    return [...this.#steppers.keys()].flatMap((sku) => {
      const quantity = this.#drafts.get(sku)?.quantity ?? held.get(sku);
      return quantity === undefined ? [] : { sku, quantity };
    });
  }

  render(items: ListItem[], shop: Shop, remove: (sku: string, name: string) => unknown): TemplateResult {
    return html`<ul class="lines" part="lines" role="list">${repeat(
      items,
      ({ sku }) => sku,
      (item, index) => this.#renderLine(item, `problem-${index}`, shop, remove),
    )}</ul>`;
  }

  #renderLine(
    { sku, quantity }: ListItem,
    messageId: string,
    shop: Shop,
    remove: (sku: string, name: string) => unknown,
  ): TemplateResult {
    const { language } = shop;
    const t = translator(orderTemplatesTexts, language);
    const { value: product, status, error } = this.#requests.get(shop, sku, () => shop.catalog.product(sku));
    const name = product?.name ?? sku;
    const rules: QuantityRules = {
      min: product?.minOrderQuantity ?? 1,
      max: product?.maxOrderQuantity ?? Infinity,
      step: product?.stepQuantity ?? 1,
    };
    const fault = product && checkQuantity(quantity, rules);
    const failure = this.#drafts.get(sku)?.error;
    const draft = (value: number): Draft => {
      const made = { quantity: value, isInvalid: Boolean(checkQuantity(value, rules)) };
      this.#drafts.set(sku, made);
      this.#host.requestUpdate();
      return made;
    };
    const commit = (value: number): void => this.#saveSoon(sku, draft(value));
    const stepper = this.#steppers.get(sku)!.render({
      value: quantity,
      rules,
      language,
      messageId,
      productName: name,
      unit: product?.packingUnit,
      isDisabled: !product,
      isInvalid: Boolean(fault),
      onInput: draft,
      onCommit: commit,
    });
    const onRemove = ({ detail }: MouseEvent): void => {
      // The second half of a double click would hit the line that has moved up.
      if (detail > 1) return;
      this.#drafts.delete(sku);
      remove(sku, name);
    };
    const problem = fault
      ? explainQuantityError(fault, rules, language)
      : failure && explainTemplateFailure(failure, language);
    const about = product
      ? html`<icm-product-price></icm-product-price><icm-product-availability></icm-product-availability>`
      : error?.code === 'unknown-sku' && html`<span class="error">${t('templateProductGone')}</span>`;
    return html`<li part="line"><icm-product sku=${sku} .quantity=${fault ? undefined : quantity}>
      <icm-product-image alt=""></icm-product-image>
      <div class="text">
        ${product ? html`<a class="name" href=${productUrl(shop, sku)}>${name}</a>` : html`<span class="name">${status === 'loading' ? skeleton : sku}</span>`}
        <div class="about">${product ? html`<span class="muted">${sku}</span>` : nothing}${about || nothing}</div>
      </div>
      <div class="controls">${stepper}${button(t('removeFromTemplate'), { look: 'link', part: 'remove', name: `${t('removeFromTemplate')}: ${name}`, onPress: onRemove })}</div>
      <div class="problem" id=${messageId} role="status">${problem ? html`<span class="error" part="message">${problem}</span> ` : nothing}${failure ? button(t('saveQuantityAgain'), { look: 'link', onPress: () => commit(quantity) }) : nothing}</div>
    </icm-product></li>`;
  }

  #saveSoon(sku: string, draft: Draft): void {
    const isWanted = (): boolean => this.#drafts.get(sku) === draft;
    const save = async (): Promise<void> => {
      if (!isWanted() || !this.#isOwnerHere()) return;
      const error = await this.#store.setQuantity(this.#id, sku, draft.quantity).then(() => undefined, toIcmError);
      if (error) report((draft.error = error), this.#host);
      else if (isWanted()) this.#drafts.delete(sku);
      this.#host.requestUpdate();
    };
    if (!draft.isInvalid) setTimeout(() => void save(), STEP_PAUSE_MS);
  }
}
