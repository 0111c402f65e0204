import { IcmError, toIcmError } from '../errors.js';
import type { Session } from '../session/session.js';
import { limit } from '../util/limit.js';
import { Observable } from '../util/observable.js';
import { callsOf, type CustomerCalls } from './customer-calls.js';

export interface ChangeOptions<Value> {
  /** Reads first, for a change that goes by what other tabs have done. */
  isFresh?: boolean;
  /** Takes the place of `load` during the change, to read only what it concerns. */
  reload?: (calls: CustomerCalls) => Promise<Value>;
}

/**
 * Something of the signed-in customer's, such as their lists. It is gone at once when they are. Changes run one after
 * another, across tabs too, end by reading it again, and reject with an `IcmError`.
 */
export abstract class CustomerStore<Value> extends Observable<'load' | 'change'> {
  /** Missing until it is read, after a failed read, and after a sign-out. */
  value?: Value;
  /** Why the last read failed. */
  error?: IcmError;
  protected readonly session: Session;
  readonly #inTurn = limit(1);
  #reload?: ChangeOptions<Value>['reload'];

  constructor(session: Session) {
    super();
    this.session = session;
    session.subscribe((change) => {
      if (change !== 'visitor') return;
      this.value = this.error = undefined;
      this.notify('load');
    });
  }

  /** Never rejects: see `error`. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#read('load'));
  }

  protected abstract load(calls: CustomerCalls): Promise<Value>;

  /** It is for whoever was signed in when it was asked for, and for nobody who comes after them. */
  protected change<T>(
    task: (calls: CustomerCalls, value: Value) => Promise<T>,
    { isFresh, reload }: ChangeOptions<Value> = {},
  ): Promise<T> {
    const asked = callsOf(this.session);
    asked.catch(() => {});
    return this.#inTurn(async () => {
      const calls = await asked;
      return this.session.lock('account', async () => {
        this.#reload = reload;
        try {
          if (isFresh || !this.value) await this.#read('load');
          if (!this.value) throw this.error ?? new IcmError('invalid-token', 'The session has ended.');
          return await task(calls, this.value);
        } finally {
          this.#reload = undefined;
        }
      });
    });
  }

  /** Whatever the answer was, or if it was lost, a read tells whether it is done. So nothing is ever sent twice. */
  protected async write(send: () => Promise<unknown>, isDone: (value: Value) => boolean): Promise<void> {
    const error = await send().then(() => undefined, toIcmError);
    await this.#read('change');
    if (error && !(this.value && isDone(this.value))) throw error;
  }

  async #read(change: 'load' | 'change'): Promise<void> {
    await this.session.identify().catch(() => {});
    const { epoch, status } = this.session;
    if (status === 'anonymous') return;
    const result = await callsOf(this.session)
      .then((calls) => this.#reload?.(calls) ?? this.load(calls))
      .catch(toIcmError);
    if (epoch !== this.session.epoch) return;
    [this.value, this.error] = result instanceof IcmError ? [undefined, result] : [result, undefined];
    this.notify(change);
  }
}
