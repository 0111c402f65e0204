import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { Action } from './action.js';
import { button, type ButtonOptions } from './button.js';
import { type FieldOptions, textField } from './field.js';
import { focusAfterUpdate } from './focus.js';
import { liveMessage } from './message.js';

export interface FormResult {
  /** The form is then emptied. Otherwise it keeps what was typed. */
  isDone?: boolean;
  /** The name of the field to correct. It is marked, and gets the focus. */
  field?: string;
  /** What gets the focus instead, as a selector. */
  focus?: string;
}

export interface FormOptions {
  /** It is not emptied when it is done, as for details that stay on show. */
  keepsValues?: boolean;
  /** It marks its own faults, in place of the browser's bubbles. */
  checksItself?: boolean;
}

/** A form with one message. It sends once at a time, and afterwards leads the focus to what needs it. */
export class Form<Result extends FormResult> {
  result?: Result;
  readonly #host: ReactiveElement;
  readonly #action: Action;
  readonly #prefix: string;

  /** @param id Tells it from the host's other forms. */
  constructor(host: ReactiveElement, id?: string) {
    this.#host = host;
    this.#action = new Action(host);
    this.#prefix = id ? `${id}-` : '';
  }

  get isBusy(): boolean {
    return this.#action.isBusy;
  }

  /**
   * POST, so that a submit that somehow escaped us would not put a password in a URL.
   * @param send Resolves to its failures too. Its values are read at the submit, since a password manager may fire no event.
   */
  render(
    content: unknown,
    send: (values: Record<string, string>) => Promise<Result>,
    { keepsValues, checksItself }: FormOptions = {},
  ): TemplateResult {
    const onSubmit = (event: SubmitEvent): void => {
      event.preventDefault();
      const form = event.target as HTMLFormElement;
      void this.run(
        () => send(Object.fromEntries(new FormData(form)) as Record<string, string>),
        keepsValues ? undefined : form,
      );
    };
    return html`<form part="form" method="post" ?novalidate=${checksItself} @submit=${onSubmit}>${content}</form>`;
  }

  field(name: string, options: Omit<FieldOptions, 'id' | 'name'>): TemplateResult {
    const id = this.#prefix + name;
    return textField({
      id,
      name,
      messageId: `${this.#prefix}status`,
      isInvalid: this.result?.field === name,
      ...options,
    });
  }

  submitButton(label: string, options?: ButtonOptions): TemplateResult {
    return button(label, { part: 'button', isBusy: this.isBusy, ...options });
  }

  /** Render it outside the form, so that a screen reader still hears it when the form has gone. */
  message(text: string | undefined, role?: 'alert'): TemplateResult {
    return liveMessage(text ? { text, isError: !this.result?.isDone } : undefined, {
      id: `${this.#prefix}status`,
      role,
    });
  }

  /** Also for a button beside the form, which shares its busy state and its message. */
  async run(task: () => Promise<Result>, form?: HTMLFormElement): Promise<void> {
    const result = await this.#action.run(async () => {
      this.result = undefined;
      return (this.result = await task());
    });
    if (!result) return;
    if (result.isDone) form?.reset();
    await this.#host.updateComplete;
    const name = result.field ?? (form?.isConnected === false && 'status');
    if (result.focus ?? name) await focusAfterUpdate(this.#host, result.focus ?? `#${this.#prefix}${name}`);
  }
}
