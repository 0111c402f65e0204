import { toIcmError } from '@icm-elements/core';
import { css, type ReactiveElement, type TemplateResult } from 'lit';
import type { KeyOf, Texts } from '../../../runtime/language/messages.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { selfServiceTexts } from './self-service.texts.js';

type Key<Own> = KeyOf<Own | typeof selfServiceTexts>;

export interface AccountField<Own = never> {
  name: string;
  label: Key<Own>;
  type?: 'email' | 'password';
  autocomplete: string;
}

export interface AccountResult<Own = never> extends FormResult {
  /** What to tell the shopper. */
  key: Key<Own>;
}

export const PASSWORD_FIELDS: AccountField[] = [
  { name: 'password', label: 'newPassword', type: 'password', autocomplete: 'new-password' },
  { name: 'repeat', label: 'repeatPassword', type: 'password', autocomplete: 'new-password' },
];

export const PASSWORD_RESULTS = {
  mismatch: { key: 'passwordsDiffer', field: 'repeat' },
  'breaks-rules': { key: 'passwordBreaksRules', field: 'password' },
  'recently-used': { key: 'passwordRecentlyUsed', field: 'password' },
} satisfies Record<string, AccountResult>;

export const accountFormStyles = css`
  :host { --_skeleton: 12em; display: block; max-width: 24em; line-height: 1.4; text-align: start; }
  form { display: grid; gap: 1em; }
  p { margin: 0; }
  .message { margin-top: 0.75em; font-size: 1em; line-height: inherit; }
`;

/** A form of a few required fields, whose labels and results are keys of the element's own texts or the shared ones. */
export class AccountForm<Own extends Texts> extends Form<AccountResult<Own>> {
  readonly #host: ReactiveElement;
  readonly #texts: (Own | typeof selfServiceTexts)[];

  constructor(host: ReactiveElement, id: string, texts: Own) {
    super(host, id);
    this.#host = host;
    this.#texts = [texts, selfServiceTexts];
  }

  renderFields(
    language: string,
    fields: AccountField<Own>[],
    button: Key<Own>,
    send: (values: Record<string, string>) => Promise<AccountResult<Own>>,
  ): TemplateResult {
    const t = translator(this.#texts, language);
    const inputs = fields.map(({ name, label, ...options }) =>
      this.field(name, { ...options, label: t(label), letters: 'none', isRequired: true }),
    );
    return this.render([inputs, this.submitButton(t(button))], (values) =>
      send(values).catch((thrown: unknown): AccountResult => {
        const error = toIcmError(thrown);
        report(error, this.#host);
        return { key: error.code === 'invalid-token' ? 'signInAgain' : 'requestFailed' };
      }),
    );
  }

  renderStatus(language: string): TemplateResult {
    return this.message(this.result && translator(this.#texts, language)(this.result.key));
  }
}
