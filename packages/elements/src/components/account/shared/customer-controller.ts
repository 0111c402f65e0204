import { type CustomerStore, type IcmError, type Session, type Shop, toIcmError } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { openChannel } from '../../../runtime/channel.js';
import { onReturn, setRetry } from '../../../runtime/recovery.js';
import { logOnce, report } from '../../../runtime/report.js';
import { pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { Action } from '../../../ui/action.js';

/** Something that a customer has at ICM. All elements of a page that show it share one store. */
export interface CustomerResource<Store> {
  /** As an author would say it, such as `order templates`. */
  name: string;
  /** The toggle that it needs, if any. */
  feature?: string;
  isForBusiness?: boolean;
  create(session: Session): Store;
  /** Hears of the first element that shows it. Until then, it is read only for a press. */
  onShow?(store: Store): unknown;
}

interface SharedStore<Store> {
  store: Store;
  show(): void;
}

/** `off`: its toggle is off, or it is not for this kind of customer. */
export type CustomerStatus = 'off' | 'loading' | 'anonymous' | 'failed' | 'ready';

const MISSING = [404, 405, 501];

const serves = ({ isForBusiness }: CustomerResource<unknown>, { customer }: Session): boolean =>
  !isForBusiness || customer?.isBusiness !== false;

function createStore<Store extends CustomerStore<unknown>>(
  resource: CustomerResource<Store>,
  { session, cookieName }: PageSession,
): SharedStore<Store> {
  const store = resource.create(session);
  let isShown = false;
  const refresh = (): void => {
    if (isShown || store.value || store.error)
      void session.identify().then(
        () => (serves(resource, session) ? store.refresh() : undefined),
        () => store.refresh(),
      );
  };
  const channel = openChannel(`${resource.name}:${cookieName}`, refresh);
  store.subscribe((change) => {
    const { error } = store;
    if (change === 'change') channel?.postMessage(null);
    if (error && MISSING.includes(error.status!))
      logOnce(
        'error',
        `This ICM does not offer ${resource.name} (status ${error.status}). Switch them on there, or remove their elements.`,
      );
    else if (error) report(error);
    setRetry(refresh, Boolean(error));
  });
  session.subscribe((change) => change === 'visitor' && refresh());
  onReturn(refresh);
  const show = (): void => {
    if (isShown) return;
    isShown = true;
    resource.onShow?.(store);
    refresh();
  };
  return { store, show };
}

/** Gives an element a store of the signed-in customer's, and updates it when that, or the customer, changes. */
export class CustomerController<Store extends CustomerStore<unknown>> {
  readonly feature: FeatureController;
  readonly session: SessionController;
  /** Why the last change failed. */
  error?: IcmError;
  /** For a host that shows nothing of the store, and reads it at a press. Until then, `status` stays `loading`. */
  isOnDemand = false;
  readonly #resource: CustomerResource<Store>;
  readonly #action: Action;
  readonly #host: ReactiveElement;
  readonly #onVisitor?: () => void;
  #epoch?: number;

  /** @param onVisitor Hears that someone else is here, before the host renders for them. It drops all that was typed or opened. */
  constructor(host: ReactiveElement, resource: CustomerResource<Store>, onVisitor?: () => void) {
    this.#host = host;
    this.#resource = resource;
    this.#onVisitor = onVisitor;
    this.#action = new Action(host);
    this.feature = new FeatureController(host, resource.feature);
    this.session = new SessionController(host);
    new SubscriptionController(host, (listener) => this.store?.subscribe(listener));
    host.addController(this);
  }

  /** As the present visitor sees it. Missing while the toggle is off. */
  get shop(): Shop | undefined {
    return this.feature.shop;
  }

  get language(): string {
    return this.feature.language;
  }

  get store(): Store | undefined {
    const page = this.shop && this.session.page;
    const shared =
      page && pagePart(`own ${this.#resource.name} ${page.cookieName}`, () => createStore(this.#resource, page));
    if (!this.isOnDemand) shared?.show();
    return shared?.store;
  }

  get value(): Store['value'] | undefined {
    return this.store?.value;
  }

  get status(): CustomerStatus {
    const { status, page } = this.session;
    if (!this.shop || (page && !serves(this.#resource, page.session))) return 'off';
    if (status !== 'signed-in') return status;
    return this.value ? 'ready' : this.store!.error ? 'failed' : 'loading';
  }

  get isBusy(): boolean {
    return this.#action.isBusy;
  }

  hostUpdate(): void {
    const epoch = this.shop && this.session.page?.session.epoch;
    if (epoch === this.#epoch) return;
    this.#epoch = epoch;
    this.error = undefined;
    this.#onVisitor?.();
  }

  hostUpdated(): void {
    if (this.shop && this.status === 'off' && !this.#isInsideKit)
      logOnce(
        'warn',
        `<${this.#host.localName}> shows nothing, since ${this.#resource.name} are for business customers only.`,
      );
  }

  /** The author has not put it there, and need not hear of it. */
  get #isInsideKit(): boolean {
    return Boolean(
      (this.#host.getRootNode() as Partial<ShadowRoot>).host?.matches('icm-basket-button, icm-quick-order'),
    );
  }

  /** Runs a change, unless one is under way. Resolves to whether it was done, for the customer who is still here. */
  async run(change: (store: Store) => Promise<unknown>): Promise<boolean> {
    const isDone = await this.#action.run(async () => {
      const { session } = this.session.page!;
      const { epoch } = session;
      this.error = undefined;
      const error = await change(this.store!).then(() => undefined, toIcmError);
      if (epoch !== session.epoch) return false;
      if (error) report((this.error = error), this.#host);
      return !error;
    });
    return Boolean(isDone);
  }
}
