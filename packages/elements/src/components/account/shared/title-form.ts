import { css, html, type TemplateResult } from 'lit';

export const titleFormStyles = css`
  .title-form div { display: flex; flex-wrap: wrap; gap: 0.5em; }
  .title-form .input { flex: 1 1 10em; width: auto; min-width: 0; }
`;

export interface TitleForm {
  label: string;
  button: string;
  value?: string;
  /** Resolves to whether it was saved. */
  save(title: string): Promise<boolean>;
}

/** Asks for a list's name. */
export function renderTitleForm(options: TitleForm): TemplateResult {
  async function onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    const input = (event.target as Element).querySelector('input')!;
    if (await options.save(input.value.trim())) input.value = '';
  }
  return html`<form class="title-form" @submit=${onSubmit}>
    <label class="label" for="title">${options.label}</label>
    <div>
      <input id="title" class="input" required pattern=".*\\S.*" maxlength="35" autocomplete="off" .value=${options.value ?? ''} />
      <button class="button outline"><span>${options.button}</span></button>
    </div>
  </form>`;
}
