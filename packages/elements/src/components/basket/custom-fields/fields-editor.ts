import {
  type BasketOutcome,
  type CustomFieldDefinition,
  customFieldDefinitions,
  type CustomFields,
  type CustomFieldScope,
  customFieldTexts,
  type CustomFieldTexts,
  type Shop,
} from '@icm-elements/core';
import { css, html, isServer, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import { textField } from '../../../ui/field.js';
import type { Outcome } from '../../../ui/message.js';
import { changesTexts } from '../shared/changes.texts.js';
import { explainFailure } from '../shared/explain.js';
import { customFieldsTexts } from './custom-fields.texts.js';

export interface FieldsOptions {
  definitions: CustomFieldDefinition[];
  values: CustomFields;
  language: string;
  /** At each keystroke. */
  onInput?(fields: CustomFields): void;
  /** When the shopper presses Enter or leaves a changed field. */
  save?(fields: CustomFields): Promise<BasketOutcome>;
}

export const fieldsStyles = css`
  .field + .field {
    margin-top: 0.75em;
  }
  .field p {
    margin: 0;
    overflow-wrap: anywhere;
  }
`;

/** Renders custom fields and saves their changes. What ICM did not take stays in its field, with the reason. */
export class FieldsEditor {
  readonly #host: ReactiveElement;
  readonly #drafts = new Map<string, string>();
  readonly #messages = new Map<string, Outcome>();
  #labels?: { shop: Shop; texts?: CustomFieldTexts };

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** For when the fields come to stand for another basket or shopper. */
  reset(): void {
    this.#drafts.clear();
    this.#messages.clear();
  }

  /** The visible fields, with the labels of the shop's locale once those have come. */
  definitions({ anonymous: shop }: Shop, scope: CustomFieldScope): CustomFieldDefinition[] {
    const { configuration } = shop;
    if (!configuration || !customFieldDefinitions(configuration, scope).length) return [];
    if (this.#labels?.shop !== shop && !isServer) {
      const request = customFieldTexts(shop);
      const labels = (this.#labels = { shop, texts: request.value });
      void request.then((texts) => {
        labels.texts = texts;
        this.#host.requestUpdate();
      });
    }
    return customFieldDefinitions(configuration, scope, this.#labels?.texts);
  }

  render(options: FieldsOptions): unknown[] {
    return options.definitions.flatMap((definition, index) => {
      const value = Object.hasOwn(options.values, definition.name) ? options.values[definition.name]! : '';
      if (definition.isEditable) return this.#renderInput(definition, `field-${index}`, value, options);
      return value
        ? html`<div class="field" part="field"><span class="label" part="label">${definition.label}</span><p part="value">${value}</p></div>`
        : [];
    });
  }

  #renderInput(
    { name, label, description }: CustomFieldDefinition,
    id: string,
    value: string,
    options: FieldsOptions,
  ): TemplateResult {
    return textField({
      id,
      label,
      hint: description,
      value: this.#drafts.get(name) ?? value,
      outcome: this.#messages.get(name),
      onInput: (typed) => {
        if (options.save) this.#drafts.set(name, typed);
        options.onInput?.({ [name]: typed });
      },
      onChange: (typed) => this.#save(name, typed, options),
    });
  }

  async #save(name: string, typed: string, options: FieldsOptions): Promise<void> {
    if (!options.save) return;
    const t = translator([customFieldsTexts, changesTexts], options.language);
    this.#drafts.set(name, typed);
    let message = { text: t('fieldSaved'), isError: false };
    try {
      const { ignoredFields } = await options.save({ [name]: typed.trim() });
      if (ignoredFields.includes(name)) {
        message = { text: t('fieldIgnored'), isError: true };
        logOnce(
          'warn',
          `ICM ignored the custom field "${name}". Check that it is defined and editable for this scope.`,
        );
      }
    } catch (error) {
      message = { text: explainFailure(error, this.#host, t('changeFailed'), options.language), isError: true };
    }
    // The shopper has typed on, or is someone else by now.
    if (this.#drafts.get(name) !== typed) return;
    if (!message.isError) this.#drafts.delete(name);
    this.#messages.set(name, message);
    this.#host.requestUpdate();
  }
}
