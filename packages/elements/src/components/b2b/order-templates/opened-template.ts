import { loadCode, type OrderTemplate, type OrderTemplates } from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { BAG } from '../../../ui/icons.js';
import { liveMessage, type Outcome } from '../../../ui/message.js';
import { notice } from '../../../ui/notice.js';
import type { RecordBrowser } from '../../../ui/record-browser.js';
import type { CustomerController } from '../../account/shared/customer-controller.js';
import { renderTitleForm } from '../../account/shared/title-form.js';
import { explainTemplateFailure } from '../shared/order-templates.js';
import { templateTexts } from '../shared/template.texts.js';
import { orderTemplatesTexts } from './order-templates.texts.js';
import { TemplateLines } from './template-lines.js';

type Editor = 'rename' | 'delete';
type T = Translate<typeof orderTemplatesTexts | typeof templateTexts>;

const LINES_PER_PAGE = 20;

/** One template in place of the list, with its tools. All that was typed goes with it. */
export class OpenedTemplate {
  readonly lines: TemplateLines;
  readonly #host: ReactiveElement;
  readonly #customer: CustomerController<OrderTemplates>;
  readonly #pages: RecordBrowser;
  readonly #onDeleted: () => void;
  #editor?: Editor;
  #outcome?: Outcome;

  constructor(
    host: ReactiveElement,
    customer: CustomerController<OrderTemplates>,
    { id, pages, onDeleted }: { id: string; pages: RecordBrowser; onDeleted: () => void },
  ) {
    [this.#host, this.#customer, this.#pages, this.#onDeleted] = [host, customer, pages, onDeleted];
    this.lines = new TemplateLines(host, customer, id);
    pages.reset();
  }

  renderTools(template: OrderTemplate): TemplateResult {
    const t = this.#t;
    const tool = (editor: Editor, label: string): TemplateResult =>
      html`<button type="button" class="link" part=${editor} aria-expanded=${this.#editor === editor} @click=${() => this.#toggle(editor)}>${label}</button>`;
    const download = button(t('downloadTemplate'), {
      look: 'link',
      part: 'download',
      onPress: ({ detail }) => detail > 1 || this.#download(template),
    });
    const onKey = ({ key }: KeyboardEvent): void => void (key === 'Escape' && this.#toggle(undefined));
    return html`<div class="tools">${tool('rename', t('renameTemplate'))}${template.items.length ? download : nothing}${tool('delete', t('deleteTemplate'))}</div>
      ${this.#editor ? html`<div class="editor" @keydown=${onKey}>${this.#renderEditor(template)}</div>` : nothing}
      ${liveMessage(this.#outcome)}`;
  }

  renderLines(template: OrderTemplate): TemplateResult {
    const t = this.#t;
    const { shop, language } = this.#customer;
    const items = this.lines.shownOf(template);
    const remove = (sku: string, name: string): Promise<boolean> =>
      this.#run((store) => store.remove(sku, template.id), t('removedFromTemplate', { name }));
    if (!items.length) return notice({ symbol: BAG, title: t('templateEmpty'), hint: t('noTemplatesHint') });
    const summary = t('templateSize', { count: items.length });
    return this.#pages.renderPage(items, { summary, language, size: LINES_PER_PAGE }, (shown) =>
      this.lines.render(shown, shop!, remove),
    );
  }

  get #t(): T {
    return translator([orderTemplatesTexts, templateTexts], this.#customer.language);
  }

  #renderEditor({ id, title }: OrderTemplate): TemplateResult {
    const t = this.#t;
    const rename = async (name: string): Promise<boolean> => {
      const isDone = await this.#run((store) => store.rename(id, name), t('templateSaved'));
      if (isDone) this.#toggle(undefined);
      return isDone;
    };
    const remove = async (): Promise<void> => {
      if (await this.#run((store) => store.delete(id))) this.#onDeleted();
    };
    if (this.#editor === 'rename')
      return renderTitleForm({ label: t('templateName'), button: t('saveTemplate'), value: title, save: rename });
    return html`<div class="question"><span id="question">${t('deleteTemplateQuestion', { name: title })}</span>
      ${button(t('deleteTemplateConfirm'), { look: 'outline', isBusy: this.#customer.isBusy, onPress: remove })}
      <button type="button" class="link keep" aria-describedby="question" @click=${() => this.#toggle(undefined)}>${t('keepTemplate')}</button>
    </div>`;
  }

  #toggle(editor: Editor | undefined): void {
    const before = this.#editor;
    this.#editor = editor === before ? undefined : editor;
    if (this.#editor) this.#outcome = undefined;
    this.#host.requestUpdate();
    void focusAfterUpdate(this.#host, this.#editor ? '.editor :is(input, .keep)' : `[part=${before}]`);
  }

  #download(template: OrderTemplate): Promise<boolean> {
    return this.#run(async (store) => {
      const { downloadTemplate } = await loadCode(import('./download.js'));
      const items = this.lines.hasInvalid ? template.items : this.lines.shownOf(template);
      // Its owner may have left meanwhile.
      if (store.find(template.id)) downloadTemplate({ ...template, items });
    });
  }

  async #run(change: (store: OrderTemplates) => Promise<unknown>, news?: string): Promise<boolean> {
    this.#outcome = undefined;
    const isDone = await this.#customer.run(change);
    const { error, language } = this.#customer;
    if (error) this.#outcome = { text: explainTemplateFailure(error, language), isError: true };
    else if (isDone && news) this.#outcome = { text: news };
    this.#host.requestUpdate();
    return isDone;
  }
}
