import { html, type TemplateResult } from 'lit';
import { button } from '../../../ui/button.js';
import { textField } from '../../../ui/field.js';

export interface TitleForm {
  label: string;
  button: string;
  value?: string;
  /** Resolves to whether it was saved. */
  save(title: string): Promise<boolean>;
}

export const TITLE_RULES = { isRequired: true, pattern: '.*\\S.*', maxLength: 35 };

/** Asks for a list's name. */
export function renderTitleForm(options: TitleForm): TemplateResult {
  async function onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    const input = (event.target as Element).querySelector('input')!;
    if (await options.save(input.value.trim())) input.value = '';
  }
  const field = textField({
    id: 'title',
    label: options.label,
    initial: options.value,
    ...TITLE_RULES,
    action: button(options.button, { look: 'outline', part: 'submit' }),
  });
  return html`<form @submit=${onSubmit}>${field}</form>`;
}
