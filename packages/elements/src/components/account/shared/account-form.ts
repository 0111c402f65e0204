import { toIcmError } from '@icm-elements/core';
import { css, html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { credentialsTexts } from '../credentials/credentials.texts.js';
import { passwordResetTexts } from '../password-reset/password-reset.texts.js';
import { selfServiceTexts } from './self-service.texts.js';

export type Key = KeyOf<typeof selfServiceTexts | typeof passwordResetTexts | typeof credentialsTexts>;

export interface Field {
  name: string;
  label: Key;
  type?: 'email' | 'password';
  autocomplete: string;
}

/** What to tell the shopper, and the field to correct, if any. */
export interface FormResult {
  key: Key;
  isDone?: boolean;
  field?: string;
}

export const PASSWORD_FIELDS: Field[] = [
  { name: 'password', label: 'newPassword', type: 'password', autocomplete: 'new-password' },
  { name: 'repeat', label: 'repeatPassword', type: 'password', autocomplete: 'new-password' },
];

export const PASSWORD_RESULTS = {
  mismatch: { key: 'passwordsDiffer', field: 'repeat' },
  'breaks-rules': { key: 'passwordBreaksRules', field: 'password' },
  'recently-used': { key: 'passwordRecentlyUsed', field: 'password' },
} satisfies Record<string, FormResult>;

export const accountFormStyles = css`
  :host { --_skeleton: 12em; display: block; max-width: 24em; line-height: 1.4; text-align: start; }
  form { display: grid; gap: 1em; }
  p { margin: 0; }
  [role='status'] p { margin-top: 0.75em; }
`;

/** A form of a few required fields, with its one message. */
export class AccountForm {
  result?: FormResult;
  isBusy = false;
  readonly #host: ReactiveElement;
  readonly #id: string;

  /** @param id Tells it from the host's other forms. */
  constructor(host: ReactiveElement, id: string) {
    this.#host = host;
    this.#id = id;
  }

  /** POST, so that a submit that somehow escaped us would not put a password in a URL. */
  render(
    language: string,
    fields: Field[],
    button: Key,
    send: (values: Record<string, string>) => Promise<FormResult>,
  ): TemplateResult {
    const t = translator([selfServiceTexts, passwordResetTexts, credentialsTexts], language);
    const renderField = ({ name, label, type, autocomplete }: Field): TemplateResult => html`<div>
      <label class="label" part="label" for="${this.#id}-${name}">${t(label)}</label>
      <input id="${this.#id}-${name}" name=${name} class="input" part="input" type=${type ?? 'text'} autocomplete=${autocomplete} autocapitalize="none" spellcheck="false" required aria-invalid=${this.result?.field === name} aria-describedby="${this.#id}-status" />
    </div>`;
    return html`<form part="form" method="post" @submit=${(event: SubmitEvent) => this.#submit(event, send)}>
      ${fields.map(renderField)}<button class="button" part="button" aria-disabled=${this.isBusy}><span>${t(button)}</span></button>
    </form>`;
  }

  /** It stays when the form has gone, so that a screen reader hears of the change. */
  renderStatus(language: string): TemplateResult {
    const { key, isDone } = this.result ?? {};
    return html`<div id="${this.#id}-status" role="status" tabindex="-1">${key ? html`<p class=${isDone ? '' : 'error'} part="message">${translator([selfServiceTexts, passwordResetTexts, credentialsTexts], language)(key)}</p>` : nothing}</div>`;
  }

  async #submit(event: SubmitEvent, send: (values: Record<string, string>) => Promise<FormResult>): Promise<void> {
    event.preventDefault();
    if (this.isBusy) return;
    const form = event.target as HTMLFormElement;
    [this.isBusy, this.result] = [true, undefined];
    this.#host.requestUpdate();
    const result = await send(Object.fromEntries(new FormData(form)) as Record<string, string>).catch(
      (thrown: unknown): FormResult => {
        const error = toIcmError(thrown);
        report(error, this.#host);
        return { key: error.code === 'invalid-token' ? 'signInAgain' : 'requestFailed' };
      },
    );
    [this.isBusy, this.result] = [false, result];
    if (result.isDone) form.reset();
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (result.field || !form.isConnected)
      this.#host.renderRoot.querySelector<HTMLElement>(`#${this.#id}-${result.field ?? 'status'}`)?.focus();
  }
}
