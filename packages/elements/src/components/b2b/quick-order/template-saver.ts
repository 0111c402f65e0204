import { type BasketItem, loadCode, toIcmError } from '@icm-elements/core';
import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { Action } from '../../../ui/action.js';
import { button } from '../../../ui/button.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { liveMessage } from '../../../ui/message.js';
import { quickOrderTexts } from './quick-order.texts.js';

/** "Save as order template". The first press loads the element that does it, which then takes this button's place. */
export class TemplateSaver {
  readonly #host: ReactiveElement;
  readonly #loading: Action;
  #isLoaded = false;
  #failure?: string;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#loading = new Action(host);
  }

  render(items: BasketItem[], language: string): TemplateResult {
    const label = translator(quickOrderTexts, language)('saveRows');
    if (this.#isLoaded)
      return html`<icm-add-to-order-template exportparts="button:save-template" label=${label} .items=${items}></icm-add-to-order-template>`;
    const opener = button(label, {
      look: 'link',
      part: 'save-template',
      isBusy: this.#loading.isBusy,
      isDisabled: !items.length,
      onPress: () => this.#loading.run(() => this.#load(language)),
    });
    return html`${opener}${liveMessage(this.#failure ? { text: this.#failure, isError: true } : undefined)}`;
  }

  async #load(language: string): Promise<void> {
    const host = this.#host;
    try {
      await loadCode(import('../add-to-order-template/define.js'));
    } catch (thrown) {
      const error = toIcmError(thrown);
      report(error, host);
      this.#failure = reloadAdvice(error, language) ?? translator(quickOrderTexts, language)('saveRowsFailed');
      return;
    }
    this.#isLoaded = true;
    host.requestUpdate();
    await host.updateComplete;
    const element = host.renderRoot.querySelector('icm-add-to-order-template');
    await element?.updateComplete;
    element?.click();
  }
}
