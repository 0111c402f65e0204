import {
  addAll,
  type BasketStore,
  type ListItem,
  type OrderTemplate,
  type ReorderedLine,
  type Shop,
} from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import type { ButtonOptions } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { formatDay } from '../../../ui/format-day.js';
import { BAG } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { pagerStyles } from '../../../ui/pager.js';
import { RecordBrowser } from '../../../ui/record-browser.js';
import { backToRecords, recordGhosts, recordList, type RecordRow } from '../../../ui/records.js';
import { recordStyles } from '../../../ui/records.styles.js';
import { Requests } from '../../../ui/requests.js';
import { retryButton } from '../../../ui/retry-button.js';
import { stepperStyles } from '../../../ui/stepper.styles.js';
import { CustomerController } from '../../account/shared/customer-controller.js';
import { renderForCustomer } from '../../account/shared/customer-views.js';
import { customerViewsTexts } from '../../account/shared/customer-views.texts.js';
import { BulkAdds, bulkAddStyles } from '../../basket/shared/bulk-adds.js';
import { ORDER_TEMPLATES } from '../shared/order-templates.js';
import { templateTexts } from '../shared/template.texts.js';
import { OpenedTemplate } from './opened-template.js';
import { styles } from './order-templates.styles.js';
import { orderTemplatesTexts } from './order-templates.texts.js';

/** Each name costs a request. */
const NAMES_IN_ROW = 2;

/** A button may have read the names before this element came. */
const isOnItsWay = ({ isUnread, error }: OrderTemplate): boolean => Boolean(isUnread && !error);

/**
 * A business user's order templates, newest first. "Add to cart" orders one in a single request, and names the lines that
 * were left out. An opened template can be renamed, deleted and downloaded as a CSV file for
 * [quick order](../guides/quick-order.md), and its quantities save themselves. A visitor gets the sign-in form, and a
 * private customer nothing. It needs the [feature](../guides/features.md) `orderTemplates`.
 *
 * @tag icm-order-templates
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @slot empty - Replaces the message for a customer without templates.
 * @fires icm-basket-change - A template's products were put into the basket.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart summary - The number of templates or products, and the page.
 * @csspart records - The list.
 * @csspart record - One template in it.
 * @csspart record-title - Its name, which opens it.
 * @csspart add-to-cart - The button that puts it into the basket.
 * @csspart message - Says what was done, and what was not.
 * @csspart pager - The row with the paging buttons.
 * @csspart back - The button that leads from a template back to the list.
 * @csspart heading - The opened template's name.
 * @csspart rename - The button that asks for another name.
 * @csspart submit - The button that saves it.
 * @csspart download - The button for the CSV file.
 * @csspart delete - The button that asks whether to delete it.
 * @csspart line - One of its products.
 * @csspart stepper - That product's quantity.
 * @csspart remove - Its remove button.
 * @csspart login - The sign-in form.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate loading - The templates are on their way.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate empty - There are no templates, or it shows nothing.
 * @cssstate failed - The templates could not be loaded.
 * @cssstate open - One template shows in place of the list.
 * @example
 * <icm-order-templates page-size="5"></icm-order-templates>
 */
export class IcmOrderTemplates extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    noticeStyles,
    pagerStyles,
    recordStyles,
    stepperStyles,
    bulkAddStyles,
    styles,
  ];

  /** How many templates a page has: 10 by default. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  readonly #browser = new RecordBrowser(this);
  readonly #linePages = new RecordBrowser(this);
  readonly #names = new Requests(this);
  readonly #customer = new CustomerController(this, ORDER_TEMPLATES, () => {
    this.#browser.reset();
    this.#adds = new BulkAdds(this);
    this.#opened = this.#lastSeen = undefined;
    this.#hasDeleted = false;
  });
  #adds = new BulkAdds(this);
  #opened?: OpenedTemplate;
  /** The opened template. It stays through a failed read, and with it what was typed. */
  #lastSeen?: OrderTemplate;
  #hasDeleted = false;

  protected override render(): TemplateResult {
    const { status, value, store } = this.#customer;
    const current = store?.find(this.#browser.openedId);
    if (status !== 'failed' && !current?.isUnread) this.#lastSeen = current;
    const template = this.#lastSeen;
    this.setStates(
      status === 'off' || value?.length === 0 ? 'empty' : value?.some(isOnItsWay) ? 'loading' : status,
      template && 'open',
    );
    return html`${template ? this.#renderOpened(template, this.#opened!) : renderForCustomer(this, this.#customer, (all) => this.#renderList(all))}<slot></slot>`;
  }

  get #t(): Translate<typeof orderTemplatesTexts | typeof templateTexts | typeof customerViewsTexts> {
    return translator([orderTemplatesTexts, templateTexts, customerViewsTexts], this.#customer.language);
  }

  #renderList(all: OrderTemplate[]): TemplateResult {
    const t = this.#t;
    if (all.some(isOnItsWay)) return recordGhosts(t('accountLoading'));
    const summary = [this.#hasDeleted && t('templateDeleted'), all.length && t('templateCount', { count: all.length })]
      .filter(Boolean)
      .join(' ');
    return this.#browser.renderPage(
      all,
      { summary, language: this.#customer.language, size: this.pageSize },
      (shown) =>
        shown.length
          ? recordList(shown.map((template) => this.#rowOf(template)))
          : notice({ symbol: BAG, title: t('noTemplates'), hint: t('noTemplatesHint'), slot: 'empty' }),
    );
  }

  #rowOf(template: OrderTemplate): RecordRow {
    const { id, title, date, items, error } = template;
    const shop = this.#customer.shop!;
    if (error) {
      report(error, this);
      const actions = retryButton(shop.language, { onPress: () => this.#customer.store!.refresh() });
      return { id, title, facts: [this.#t('accountLoadFailed')], actions };
    }
    const names = items
      .slice(0, NAMES_IN_ROW)
      .map(({ sku }) => this.#names.get(shop, sku, () => shop.catalog.summary(sku)).value?.name ?? sku);
    return {
      id,
      title,
      facts: [this.#t('templateSize', { count: items.length }), date && formatDay(date, shop.language)],
      description: [...names, ...(items.length > names.length ? ['…'] : [])].join(' · '),
      onOpen: () => this.#show(id),
      actions: this.#addButton(template, items, { look: 'outline' }),
      footer: this.#adds.message(template, shop.language),
    };
  }

  #renderOpened(template: OrderTemplate, opened: OpenedTemplate): TemplateResult {
    const { lines } = opened;
    return html`<div class="opened">
      ${backToRecords(this.#t('backToTemplates'), () => this.#show())}
      <div class="head"><h2 part="heading">${template.title}</h2>${this.#addButton(template, lines.shownOf(template), { isDisabled: lines.hasInvalid })}</div>
      ${opened.renderTools(template)}${this.#adds.message(template, this.#customer.language)}
      <div class="content">${opened.renderLines(template)}</div>
    </div>`;
  }

  #addButton({ id, title }: OrderTemplate, items: ListItem[], options: ButtonOptions): TemplateResult | undefined {
    const shop = this.#customer.shop!;
    const label = this.#t('templateToCart');
    const add = async (store: BasketStore): Promise<ReorderedLine[]> =>
      Promise.all((await addAll(store, items, this)).map((line) => withName(line, shop)));
    if (!items.length) return undefined;
    return this.#adds.button(label, { id, shop, add }, { ...options, part: 'add-to-cart', name: `${label}: ${title}` });
  }

  #show(id?: string): void {
    const onDeleted = (): void => {
      this.#hasDeleted = true;
      this.requestUpdate();
    };
    this.#opened = id ? new OpenedTemplate(this, this.#customer, { id, pages: this.#linePages, onDeleted }) : undefined;
    this.#lastSeen = undefined;
    this.#hasDeleted = false;
    this.#adds.dismiss();
    this.#browser.show(id);
  }
}

/** A template knows only SKUs, and only the exceptions are named. */
async function withName(line: ReorderedLine, { catalog }: Shop): Promise<ReorderedLine> {
  if (line.result === 'added') return line;
  const product = await catalog.summary(line.sku).then(undefined, () => undefined);
  return { ...line, name: product && `${product.name} (${line.sku})` };
}
