import { IcmError, toIcmError } from '../errors.js';
import { withoutNoise } from '../product/quantity.js';
import { toList } from '../util/wire.js';
import { idsIn } from './link-ids.js';
import { type CustomerList, type ListItem, ProductLists, type Reading, type SendToLists } from './product-lists.js';

export type OrderTemplate = CustomerList;

/** A product on its way from one quantity to another. */
interface Move {
  sku: string;
  from: number;
  to: number;
  /** Why its last request failed. */
  error?: IcmError;
}

/** With this many answers missing, the rest of a long list is not tried. */
const MOST_FAULTS = 3;

/** So few are always read in full, which tells their sizes and which is the newest. */
const FEW_TEMPLATES = 5;

const stepOf = ({ from, to }: Move): number => (to > from ? withoutNoise(to - from) : to);

/** A business user's order templates, newest first. A change reads only the one that it concerns. */
export class OrderTemplates extends ProductLists {
  /** Leaves unread what no change concerns, since each template costs a request. Those come last, by name. */
  readsNamesOnly = false;

  /**
   * Adds to the quantities that a template has, or makes a new one. Resolves to the SKUs that ICM did not take.
   * @throws {IcmError} if it took none, or `unconfirmed` if there is no telling.
   */
  add(items: ListItem[], target: { id: string } | { title: string }): Promise<string[]> {
    let id = 'id' in target ? target.id : undefined;
    const title = 'title' in target ? target.title : undefined;
    return this.changeLists(
      async (send) => {
        id ??= await this.#emptyOne(send, title!);
        const moves = new Map<string, Move>();
        for (const { sku, quantity } of items) {
          const from = this.quantityOf(id, sku);
          moves.set(sku, { sku, from, to: withoutNoise((moves.get(sku)?.to ?? from) + quantity) });
        }
        return this.#move(send, id, [...moves.values()]);
      },
      { isFresh: true, concerns: (list) => list.id === id || list.title === title },
    );
  }

  setQuantity(id: string, sku: string, quantity: number): Promise<void> {
    return this.changeList(
      id,
      async (send) => {
        const from = this.quantityOf(id, sku);
        if (from !== quantity) await this.#move(send, id, [{ sku, from, to: quantity }]);
      },
      true,
    );
  }

  protected override ownerPath(): string[] {
    return ['customers', '-', 'users', '-'];
  }

  protected override compare(a: OrderTemplate, b: OrderTemplate): number {
    return (
      (b.date ?? '').localeCompare(a.date ?? '') || (a.isUnread && b.isUnread ? a.title.localeCompare(b.title) : 0)
    );
  }

  protected override async follow({ links, read, concerns }: Reading): Promise<OrderTemplate[]> {
    const titles = toList(links.elements).map(({ title }) => title);
    const needsAll = !this.readsNamesOnly || titles.length <= FEW_TEMPLATES;
    const templates = idsIn(links).map(async (id, index) => {
      const held = this.find(id);
      // ICM may put the id in a link's title, as it does for a new template.
      const name = titles[index] === id ? undefined : titles[index];
      const unread = { id, title: name || held?.title || id, isPreferred: false, items: [], isUnread: true };
      if (!concerns?.(unread)) {
        if (concerns && held && (held.error || !held.isUnread)) return held;
        if (name && !needsAll) return unread;
      }
      // One that fails must not take the others along.
      return read(id).catch((thrown) => ({ ...unread, error: toIcmError(thrown) }));
    });
    return Promise.all(templates);
  }

  /** An earlier try may have made it, and then failed to fill it. */
  async #emptyOne(send: SendToLists, title: string): Promise<string> {
    const namesakes = this.lists!.filter((list) => list.title === title);
    const doubt = namesakes.find(({ error }) => error?.transient)?.error;
    if (doubt) throw doubt;
    return namesakes.find(({ items, isUnread }) => !isUnread && !items.length)?.id ?? this.createList(send, title);
  }

  /**
   * ICM has no call that sets a quantity, and a repeated add may add to it or replace it. So this adds, reads, and mends
   * what is off. A line is taken out only once ICM has shown that it would take it back.
   */
  async #move(send: SendToLists, id: string, moves: Move[]): Promise<string[]> {
    const unreadable = this.find(id)?.error;
    if (unreadable) throw unreadable;
    const isKnown = (): boolean => Boolean(this.lists) && !this.find(id)?.isUnread;
    const held = ({ sku }: Move): number => this.quantityOf(id, sku);
    const isOff = (move: Move): boolean => held(move) !== move.to;
    const post = ({ sku }: Move, quantity: number): Promise<unknown> =>
      send([id, 'products', sku], 'POST', {}, { quantity: `${quantity}` });

    await this.#sendEach(moves, (move) => post(move, stepOf(move)));
    await this.#sendEach(
      moves.filter((move) => isKnown() && isOff(move) && (!move.error || held(move) !== move.from)),
      async (move) => {
        const wasReplaced = held(move) === stepOf(move);
        if (held(move) && !wasReplaced) await send([id, 'products', move.sku], 'DELETE');
        await post(move, move.to);
      },
    );
    await this.#sendEach(
      moves.filter((move) => isKnown() && move.from && !held(move)),
      (move) => post(move, move.to),
    );

    if (!isKnown()) {
      if (moves.every(({ from, error }) => !from && !error)) return [];
      throw new IcmError('unconfirmed', 'ICM did not confirm a change of an order template.', {
        cause: this.error ?? this.find(id)?.error,
      });
    }
    const missed = moves.filter(isOff);
    if (missed.length && missed.length === moves.length)
      throw missed[0]!.error ?? new IcmError('refused', 'ICM did not take the quantity for an order template.');
    return missed.map(({ sku }) => sku);
  }

  /** One after another, with one read at the end. */
  async #sendEach(moves: Move[], send: (move: Move) => Promise<unknown>): Promise<void> {
    const faults: IcmError[] = [];
    const sendAll = async (): Promise<void> => {
      for (const move of moves) {
        move.error = faults[MOST_FAULTS - 1] ?? (await send(move).then(() => undefined, toIcmError));
        if (move.error?.transient) faults.push(move.error);
      }
    };
    if (moves.length) await this.write(sendAll, () => true);
  }
}
