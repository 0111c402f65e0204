import { type IcmError, toIcmError } from '../errors.js';
import type { Settings } from '../settings.js';
import { limit } from '../util/limit.js';
import { TactonClient } from './tacton-client.js';
import { type ConfiguratorState, parseConfiguratorState } from './tacton-state.js';

export interface ProposalContact {
  name: string;
  email: string;
  phone: string;
}

/**
 * - `open`: the shopper may change it.
 * - `in-cart`: Tacton's cart has it, so it is fixed, and the request may be tried again.
 * - `spoilt`: no proposal was requested, but the cart may have it, and would then get it twice.
 * - `in-doubt`: the answer to the request was lost.
 */
export type ConfiguratorStage = 'open' | 'in-cart' | 'requested' | 'spoilt' | 'in-doubt';

/** Whether Tacton may have acted all the same. */
const isInDoubt = ({ transient, status }: IcmError): boolean => transient && status !== 503;

/** One configuration of one product at Tacton. Its calls run in turn, and each rejects with an `IcmError`. */
export class Configurator {
  state?: ConfiguratorState;
  stage: ConfiguratorStage = 'open';
  /** A choice that waits to be accepted or discarded, with what it would change. */
  conflict?: { name: string; value: string; changes: NonNullable<ConfiguratorState['conflict']> };
  readonly #settings: Settings;
  readonly #product: string;
  readonly #inTurn = limit(1);
  #client?: TactonClient;
  /** An answer was lost, so Tacton may hold something other than `state`. */
  #isStale = false;

  /** @param product Tacton's name for it, such as `tab/productId`. */
  constructor(settings: Settings, product: string) {
    this.#settings = settings;
    this.#product = product;
  }

  start(): Promise<void> {
    return this.#inTurn(async () => {
      this.#client = new TactonClient(this.#settings);
      this.state = await this.#call(['start', ...this.#product.split('/')]);
    });
  }

  /** An empty value leaves the parameter to Tacton again. A choice takes the place of one that is in conflict. */
  choose(name: string, value: string): Promise<void> {
    return this.#change(async () => {
      this.conflict = undefined;
      const state = await this.#call(value ? ['commit', name, value] : ['uncommit', name]);
      if (state.conflict) this.conflict = { name, value, changes: state.conflict };
      else this.state = state;
    });
  }

  acceptConflict(): Promise<void> {
    return this.#change(async () => {
      if (!this.conflict) return;
      this.state = await this.#call(['accept'], { parameter: this.conflict.name, value: this.conflict.value });
      this.conflict = undefined;
    });
  }

  /** Tacton has not made the choice, so it need not hear of this. */
  discardConflict(): void {
    this.conflict = undefined;
  }

  /** Does nothing while there is a conflict. */
  goTo(step: string): Promise<void> {
    return this.#change(async () => {
      if (!this.conflict) this.state = await this.#call(['step'], { step });
    });
  }

  /** Asks at most once, and only for what `state` showed. `stage` tells how far it came. */
  requestProposal({ name, email, phone }: ProposalContact): Promise<void> {
    return this.#inTurn(async () => {
      if (this.stage === 'open' && !this.conflict && (await this.#isAsShown()))
        await this.#advance(['cart', 'items'], { configId: this.state!.id, qty: '1' }, 'in-cart', 'spoilt');
      if (this.stage !== 'in-cart') return;
      await this.#client!.send(
        ['cart'],
        { customerEmail: email, customerPhoneNumber: phone, customerName: name },
        'PUT',
      );
      await this.#advance(['proposal', 'firm-requests'], {}, 'requested', 'in-doubt');
    });
  }

  #change(task: () => Promise<void>): Promise<void> {
    return this.#inTurn(async () => (this.state && this.stage === 'open' ? task() : undefined));
  }

  async #call(path: string[], fields?: Record<string, string>): Promise<ConfiguratorState> {
    const client = this.#client!;
    try {
      const text = await client.send(['config', ...path], {
        ...(this.state && { configId: this.state.id }),
        ...fields,
      });
      const state = parseConfiguratorState(text, client.pictureUrl);
      this.#isStale &&= Boolean(state.conflict);
      return state;
    } catch (error) {
      this.#isStale ||= isInDoubt(toIcmError(error));
      throw toIcmError(error);
    }
  }

  async #isAsShown(): Promise<boolean> {
    const shown = this.state;
    if (shown && this.#isStale)
      this.state = await this.#call(['step'], { step: shown.steps.find(({ isCurrent }) => isCurrent)?.name ?? '' });
    return Boolean(shown) && JSON.stringify(shown) === JSON.stringify(this.state);
  }

  async #advance(
    path: string[],
    fields: Record<string, string>,
    done: ConfiguratorStage,
    doubted: ConfiguratorStage,
  ): Promise<void> {
    try {
      await this.#client!.send(path, fields);
      this.stage = done;
    } catch (error) {
      if (isInDoubt(error as IcmError)) this.stage = doubted;
      throw error;
    }
  }
}
