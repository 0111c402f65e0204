import { parameterFault, type PaymentMethod, type PaymentParameter, tidyParameter } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addressTexts } from '../../../ui/address/address.texts.js';
import { type FieldOptions, textField } from '../../../ui/field.js';
import { selectField } from '../../../ui/select-field.js';
import { paymentDetailsTexts } from './payment-details.texts.js';

export interface ParameterForm {
  values: Record<string, string>;
  language: string;
  /** Whether a fault is to be shown yet. */
  isMarked(name: string, isMissing: boolean): boolean;
  onInput(name: string, text: string): void;
  onLeave(name: string): void;
}

export const typedParameters = ({ parameters }: PaymentMethod): PaymentParameter[] =>
  parameters.filter(({ isHidden }) => !isHidden);

const textOf = (values: Record<string, string>, parameter: PaymentParameter): string =>
  tidyParameter(parameter, Object.hasOwn(values, parameter.name) ? values[parameter.name] : '');

/** As they go to ICM, or nothing while one breaks a rule. */
export function checkedValues(
  method: PaymentMethod,
  values: Record<string, string>,
): Record<string, string> | undefined {
  const parameters = typedParameters(method);
  if (parameters.some((parameter) => parameterFault(parameter, textOf(values, parameter)))) return undefined;
  return Object.fromEntries(parameters.map((parameter) => [parameter.name, textOf(values, parameter)]));
}

/** They have no `name`, so that no browser remembers them and no form sends them. */
export function parameterFields(method: PaymentMethod, form: ParameterForm): TemplateResult[] {
  const t = translator([paymentDetailsTexts, addressTexts], form.language);
  return typedParameters(method).map((parameter, index) => {
    const { name, label, hint, placeholder, options, isRequired, messages } = parameter;
    const fault = parameterFault(parameter, textOf(form.values, parameter));
    const text =
      fault &&
      form.isMarked(name, fault === 'required') &&
      (messages[fault] || t(fault === 'required' ? 'fieldMissing' : 'parameterInvalid'));
    const field: FieldOptions = {
      id: `parameter-${index}`,
      label,
      hint,
      isRequired,
      letters: 'none',
      value: Object.hasOwn(form.values, name) ? form.values[name] : '',
      outcome: text ? { text, isError: true } : undefined,
      onInput: (typed) => form.onInput(name, typed),
      onChange: (typed) => (form.onInput(name, typed), form.onLeave(name)),
    };
    const control = options.length
      ? selectField({ ...field, placeholder: placeholder ?? t('pleaseChoose') }, options)
      : textField({ ...field, placeholder });
    return html`<div @focusout=${() => form.onLeave(name)}>${control}</div>`;
  });
}
