import type { ConfiguratorGroup, ConfiguratorParameter } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { translator } from '../../../runtime/language/translate.js';
import { choices } from '../../../ui/choices.js';
import { type FieldOptions, textField } from '../../../ui/field.js';
import { selectField } from '../../../ui/select-field.js';
import { configuratorTexts } from './configurator.texts.js';

export interface ParameterViewOptions {
  language: string;
  /** What the shopper has entered and Tacton has not yet taken, by parameter. */
  drafts: Map<string, string>;
  /** The choice that waits to be accepted. */
  conflict?: { name: string; value: string };
  /** The parameter whose value was refused. */
  invalid?: string;
  onChoose: (parameter: ConfiguratorParameter, value: string) => unknown;
  /** What stands below a parameter. */
  below: (name: string) => unknown;
}

/** Tacton's names may hold anything, and an id may not. */
export const idOf = (name: string): string => `p-${name.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`)}`;

function renderTiles(
  { kind, name, options }: ConfiguratorParameter,
  chosen: string,
  onChoose: (value: string) => unknown,
): TemplateResult {
  const tiles = options.map(
    ({ value, label, picture }) => html`<label class="tile" part="option">
      <input type="radio" name=${idOf(name)} .checked=${live(value === chosen)} @change=${() => onChoose(value)} />
      ${kind === 'pictures' && picture ? html`<img alt="" src=${picture} />` : nothing}<span>${label}</span>
    </label>`,
  );
  return html`<div class="tiles ${kind}" role="radiogroup" aria-labelledby="${idOf(name)}-label">${tiles}</div>`;
}

function renderParameter(parameter: ConfiguratorParameter, view: ParameterViewOptions): unknown {
  const { kind, name, label, options, min = 0, max = 0 } = parameter;
  const t = translator(configuratorTexts, view.language);
  const id = idOf(name);
  const value = view.drafts.get(name) ?? (view.conflict?.name === name ? view.conflict.value : parameter.value);
  const chosen = options.find((option) => option.value === value);
  const onChoose = (next: string): unknown => view.onChoose(parameter, next);
  const field: FieldOptions = {
    id: `${id}-field`,
    label,
    value,
    messageId: 'status',
    isInvalid: view.invalid === name,
    onChange: onChoose,
  };
  const titled = (content: unknown): TemplateResult =>
    html`<span id="${id}-label" class="label" part="label">${label}</span>${content}`;
  const onInput = (text: string): unknown => view.drafts.set(name, text);
  switch (kind) {
    case 'text':
      return textField({ ...field, onInput });
    case 'number':
      return textField({
        ...field,
        onInput,
        inputMode: min < 0 ? undefined : 'decimal',
        hint: t('configuratorRange', { min, max }),
      });
    case 'select':
      return selectField({ ...field, placeholder: chosen ? undefined : t('configuratorChoose') }, options);
    case 'radios': {
      const all = options.map((option) => ({ key: option.value, label: option.label }));
      return titled(choices(all, { name: id, labelledBy: `${id}-label`, chosen: value, onChoose }));
    }
    case 'buttons':
    case 'pictures':
      return titled(renderTiles(parameter, value, onChoose));
    case 'picture':
      if (chosen?.picture)
        return html`<img class="preview" part="picture" alt="${label}: ${chosen.label}" src=${chosen.picture} />`;
  }
  return titled(html`<p>${chosen?.label ?? value}</p>`);
}

export function renderMembers(members: ConfiguratorGroup['members'], view: ParameterViewOptions): unknown {
  return repeat(
    members,
    ({ kind, name }) => `${kind} ${name}`,
    (member) =>
      member.kind === 'group'
        ? html`<fieldset part="group"><legend>${member.label}</legend><div class="fields">${renderMembers(member.members, view)}</div></fieldset>`
        : html`<div id=${idOf(member.name)} part="parameter">${renderParameter(member, view)}</div>${view.below(member.name)}`,
  );
}
