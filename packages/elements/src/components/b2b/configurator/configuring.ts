import {
  Configurator,
  type ConfiguratorParameter,
  type IcmError,
  readOwnPhone,
  type Session,
  type Settings,
  toIcmError,
} from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { report } from '../../../runtime/report.js';
import { nameOf } from '../../account/shared/customer-name.js';

export interface Trouble {
  key: 'configuratorRefused' | 'configuratorUnsaved' | 'configuratorFailed' | 'configuratorChanged';
  parameter?: ConfiguratorParameter;
}

const isTyped = ({ kind }: ConfiguratorParameter): boolean => kind === 'text' || kind === 'number';

/** One customer's work on one configuration: what they have entered, what is under way, and what went wrong. */
export class Configuring {
  readonly configurator: Configurator;
  /** What Tacton has not yet taken, by parameter. */
  readonly drafts = new Map<string, string>();
  trouble?: Trouble;
  isRequesting = false;
  /** Typed values that could not be saved. Nothing moves on while they show. */
  readonly #unsaved = new Map<string, Trouble>();
  readonly #pending = new Set<Promise<unknown>>();
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement, settings: Settings, product: string) {
    this.#host = host;
    this.configurator = new Configurator(settings, product);
    void this.#run(this.configurator.start());
  }

  get isBusy(): boolean {
    return this.isRequesting || this.#pending.size > 0;
  }

  async choose(parameter: ConfiguratorParameter, text: string): Promise<void> {
    const { name, kind, min = 0, max = 0 } = parameter;
    const value = kind === 'number' ? text.trim().replace(/,(?=\d\d?$)/, '.') : text;
    const isOutOfRange = kind === 'number' && value && !(Number(value) >= min && Number(value) <= max);
    this.drafts.set(name, text);
    const error = isOutOfRange ? undefined : await this.#run(this.configurator.choose(name, value));
    this.#unsaved.delete(name);
    if (isOutOfRange || error) {
      this.trouble = { key: error?.transient ? 'configuratorUnsaved' : 'configuratorRefused', parameter };
      if (isTyped(parameter)) this.#unsaved.set(name, this.trouble);
    }
    if (!this.#unsaved.has(name) && this.drafts.get(name) === text) this.drafts.delete(name);
    this.#host.requestUpdate();
  }

  async acceptConflict(): Promise<void> {
    await this.#run(this.configurator.acceptConflict());
  }

  /** Resolves to whether it got there. */
  async goTo(step: string): Promise<boolean> {
    return (await this.#isSettled()) && !(await this.#run(this.configurator.goTo(step)));
  }

  async requestProposal(session: Session): Promise<void> {
    const { customer, epoch } = session;
    if (this.isRequesting || !customer) return;
    this.isRequesting = true;
    this.#host.requestUpdate();
    const [isSettled, phone] = await Promise.all([this.#isSettled(), readOwnPhone(session).catch(() => '')]);
    if (isSettled && epoch === session.epoch) {
      const name = [...new Set([customer.companyName, nameOf(customer)])].filter(Boolean).join(' - ');
      // Tacton may need a phone number, and the PWA sent this for a customer without one.
      const contact = { name, email: customer.email ?? '', phone: phone || 'N/A' };
      const error = await this.#run(this.configurator.requestProposal(contact));
      if (!error && this.configurator.stage === 'open') this.trouble = { key: 'configuratorChanged' };
    }
    this.isRequesting = false;
    this.#host.requestUpdate();
  }

  /** Waits for the choices under way, and sends again those that an outage held up. */
  async #isSettled(): Promise<boolean> {
    const errors = await Promise.all(this.#pending);
    if (errors.some(Boolean)) return false;
    for (const [name, { key, parameter }] of [...this.#unsaved])
      if (key === 'configuratorUnsaved') await this.choose(parameter!, this.drafts.get(name) ?? '');
    [this.trouble] = this.#unsaved.values();
    this.#host.requestUpdate();
    return !this.trouble && !this.configurator.conflict;
  }

  /** Resolves to the call's error, if it failed. */
  async #run(call: Promise<void>): Promise<IcmError | undefined> {
    const ended = call.then(() => undefined, toIcmError);
    this.#pending.add(ended);
    this.trouble = undefined;
    this.#host.requestUpdate();
    const error = await ended;
    this.#pending.delete(ended);
    if (error) this.trouble = { key: 'configuratorFailed' };
    // A value that the product cannot have is the shopper's to mend.
    if (error && (error.status !== 400 || !this.configurator.state)) report(error, this.#host);
    this.#host.requestUpdate();
    return error;
  }
}
