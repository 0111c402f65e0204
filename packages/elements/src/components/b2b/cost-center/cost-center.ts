import { type BasketStore, chooseCostCenter, type CostCenter, CostCenters, type IcmError } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { basketOf, watchBasket } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formStyles } from '../../../ui/form.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { selectField } from '../../../ui/select-field.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { CustomerController, type CustomerResource } from '../../account/shared/customer-controller.js';
import { explainRefusal } from '../../account/shared/explain-refusal.js';
import { costCenterTexts } from './cost-center.texts.js';

const COST_CENTERS: CustomerResource<CostCenters> = {
  name: 'cost centers',
  feature: 'costCenters',
  isForBusiness: true,
  create: (session) => new CostCenters(session),
};

/**
 * Books the basket to one of the cost centres for which a business user has the role `Buyer`. A single one is chosen for
 * them. While a choice is being saved, or after it was refused, the earlier one cannot be ordered. It shows nothing without
 * such cost centres, and for an empty basket. It needs the [feature](../guides/features.md) `costCenters`, with which the
 * basket's drawer and the checkout have one by themselves.
 *
 * @tag icm-cost-center
 * @block
 * @fires icm-basket-change - The choice was saved.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart field - The select with its label.
 * @csspart label - The label.
 * @csspart select - The select.
 * @csspart message - Why the choice was not saved.
 * @cssstate busy - The choice is being saved.
 * @cssstate failed - The cost centres could not be loaded.
 * @cssstate empty - It shows nothing.
 * @example
 * <icm-cost-center></icm-cost-center>
 */
export class IcmCostCenter extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    selectStyles,
    fieldStyles,
    formStyles,
    css`
      :host { display: block; max-width: 30em; text-align: start; }
      :host(:state(empty)) { display: contents; }
      p { margin: 0 0 0.5em; }
      .message { width: auto; }
    `,
  ];

  readonly #customer = new CustomerController(this, COST_CENTERS, () => (this.#isAskedFor = false));
  #isAskedFor = false;

  constructor() {
    super();
    new SubscriptionController(this, (listener) => this.#store && watchBasket(this.#customer.shop!, listener));
  }

  /** Whether the basket has a cost centre, or needs none. If not, the select is marked and gets the focus. */
  reportValidity(): boolean {
    const isValid =
      !this.#offered.length || Boolean(this.#chosen && this.#store!.costCenterChoice?.status !== 'failed');
    this.#isAskedFor = !isValid;
    this.requestUpdate();
    if (!isValid) void focusAfterUpdate(this, 'select');
    return isValid;
  }

  /** Only a business user's basket is of interest. */
  get #store(): BasketStore | undefined {
    const { shop, session } = this.#customer;
    return shop && session.customer?.isBusiness ? basketOf(shop) : undefined;
  }

  get #offered(): CostCenter[] {
    return (this.#store?.basket?.lines.length && this.#customer.value) || [];
  }

  /** The shopper's choice until it is saved, and then the basket's, which another tab may change. */
  get #chosen(): string | undefined {
    const { costCenterChoice: choice, basket } = this.#store!;
    const id = choice && choice.status !== 'saved' ? choice.id : basket?.costCenter;
    return this.#offered.find((each) => each.id === id)?.id;
  }

  protected override render(): TemplateResult {
    const { status, language } = this.#customer;
    const isFailed = status === 'failed' && Boolean(this.#store?.basket?.lines.length);
    const isShown = this.#offered.length > 0;
    this.setStates(
      isFailed ? 'failed' : !isShown && 'empty',
      this.#store?.costCenterChoice?.status === 'saving' && 'busy',
    );
    const failure = (): TemplateResult =>
      html`<p class="error" part="message" role="alert">${translator(costCenterTexts, language)('costCentersUnavailable')}</p>${retryButton(language)}`;
    return html`${isShown ? this.#renderField() : isFailed ? failure() : nothing}<slot></slot>`;
  }

  protected override updated(): void {
    const [only, second] = this.#offered;
    if (only && !second && this.isConnected && !this.#chosen && !this.#store!.costCenterChoice) this.#choose(only.id);
  }

  #renderField(): TemplateResult {
    const { language } = this.#customer;
    const t = translator(costCenterTexts, language);
    const chosen = this.#chosen;
    const { error } = this.#store!.costCenterChoice ?? {};
    const problem = error
      ? `${t('costCenterUnsaved')} ${explainRefusal(error, language)}`
      : this.#isAskedFor && !chosen && t('costCenterMissing');
    const saveAgain = (): void => {
      this.renderRoot.querySelector('select')!.focus();
      this.#choose(chosen!);
    };
    return selectField(
      {
        id: 'cost-center',
        label: t('costCenterLabel'),
        value: chosen ?? '',
        placeholder: chosen ? undefined : t('costCenterPlaceholder'),
        outcome: problem ? { text: problem, isError: true } : undefined,
        action: error && chosen ? button(t('costCenterSaveAgain'), { look: 'outline', onPress: saveAgain }) : undefined,
        onChange: (id) => id && this.#choose(id),
      },
      this.#offered.map(({ id, name }) => ({ value: id, label: name ? `${name} (${id})` : id })),
    );
  }

  #choose(id: string): void {
    chooseCostCenter(this.#store!, id, this).catch((error: IcmError) => report(error, this));
  }
}
