import {
  formatQuantity,
  parseQuantity,
  type QuantityError,
  type QuantityRules,
  stepQuantity,
} from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { needGuards } from '../runtime/host/need-guards.js';
import { translator } from '../runtime/language/translate.js';
import { icon, MINUS, PLUS } from './icons.js';
import { stepperTexts } from './stepper.texts.js';

export interface StepperOptions {
  value: number;
  rules: QuantityRules;
  language: string;
  /** Tells this stepper's controls from others on the page. */
  productName?: string;
  unit?: string;
  isDisabled?: boolean;
  /** The host renders the explanation, with the id `message`. */
  isInvalid: boolean;
  /** Another id for that, where a host has several steppers. */
  messageId?: string;
  /** At each keystroke. */
  onInput(value: number): void;
  /** When the shopper steps, presses Enter or leaves the field. */
  onCommit(value: number): void;
}

const ERROR_KEYS = {
  'not-a-number': 'notANumber',
  'below-minimum': 'belowMinimum',
  'above-maximum': 'aboveMaximum',
  'off-step': 'offStep',
} as const;

export function explainQuantityError(
  error: QuantityError,
  { min, max, step }: QuantityRules,
  language: string,
): string {
  const format = (value: number): string => formatQuantity(value, language);
  return translator(stepperTexts, language)(ERROR_KEYS[error], {
    min: format(min),
    max: format(max),
    step: format(step),
  });
}

/** A quantity field between a minus and a plus button. It is a text field: a number field hides what was mistyped. */
export class Stepper {
  #typed?: string;

  render(options: StepperOptions): TemplateResult {
    const { value, rules, language, productName, unit, isDisabled, isInvalid } = options;
    needGuards();
    const t = translator(stepperTexts, language);
    const label = (text: string): string => (productName ? `${text}: ${productName}` : text);
    // What was typed stays as typed for as long as it means the value.
    if (this.#typed !== undefined && !Object.is(parseQuantity(this.#typed, language), value)) this.#typed = undefined;

    const text = this.#typed ?? (Number.isFinite(value) ? formatQuantity(value, language) : '');

    const step = (direction: 1 | -1): void => {
      this.#typed = undefined;
      options.onCommit(stepQuantity(value, direction, rules));
    };
    const read = (event: Event): number =>
      parseQuantity((this.#typed = (event.target as HTMLInputElement).value), language);
    const onKeydown = (event: KeyboardEvent): void => {
      if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
      event.preventDefault();
      step(event.key === 'ArrowUp' ? 1 : -1);
    };
    // At a limit the button stays focusable, so that a keyboard user does not lose their place.
    const button = (direction: 1 | -1, name: 'increase' | 'decrease', path: string): TemplateResult => html`<button
      type="button"
      part=${name}
      aria-label=${label(t(name))}
      aria-disabled=${stepQuantity(value, direction, rules) === value}
      ?disabled=${isDisabled}
      @click=${() => step(direction)}
    >${icon(path)}</button>`;

    return html`<span class="stepper ${isInvalid ? 'invalid' : ''}" part="stepper">
      ${button(-1, 'decrease', MINUS)}
      <input
        part="input"
        role="spinbutton"
        inputmode=${Number.isInteger(rules.step) ? 'numeric' : 'decimal'}
        autocomplete="off"
        size=${text.length > 4 ? Math.min(text.length, 12) : nothing}
        aria-label=${label(unit ? `${t('quantity')} (${unit})` : t('quantity'))}
        aria-valuemin=${rules.min}
        aria-valuemax=${Number.isFinite(rules.max) ? rules.max : nothing}
        aria-valuenow=${Number.isFinite(value) ? value : nothing}
        aria-invalid=${isInvalid}
        aria-describedby=${isInvalid ? (options.messageId ?? 'message') : nothing}
        .value=${live(text)}
        ?disabled=${isDisabled}
        @input=${(event: Event) => options.onInput(read(event))}
        @change=${(event: Event) => options.onCommit(read(event))}
        @keydown=${onKeydown}
      />
      ${unit ? html`<span class="unit muted" part="unit" aria-hidden="true">${unit}</span>` : nothing}
      ${button(1, 'increase', PLUS)}
    </span>`;
  }
}
