import { IcmError, toIcmError } from '../errors.js';
import { withoutNoise } from '../product/quantity.js';
import { type CustomerList, type ListItem, ProductLists, type SendToLists } from './product-lists.js';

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

const stepOf = ({ from, to }: Move): number => (to > from ? withoutNoise(to - from) : to);

/** A business user's order templates, newest first. */
export class OrderTemplates extends ProductLists {
  /**
   * Adds to the quantities that a template has, or makes a new one. Resolves to the SKUs that ICM did not take.
   * @throws {IcmError} if it took none, or `unconfirmed` if there is no telling.
   */
  add(items: ListItem[], target: { id: string } | { title: string }): Promise<string[]> {
    return this.changeLists(
      async (send) => {
        const id = 'id' in target ? target.id : await this.#emptyOne(send, target.title);
        const moves = new Map<string, Move>();
        for (const { sku, quantity } of items) {
          const from = this.quantityOf(id, sku);
          moves.set(sku, { sku, from, to: withoutNoise((moves.get(sku)?.to ?? from) + quantity) });
        }
        return this.#move(send, id, [...moves.values()]);
      },
      { isFresh: true },
    );
  }

  setQuantity(id: string, sku: string, quantity: number): Promise<void> {
    return this.changeLists(
      async (send) => {
        const from = this.quantityOf(id, sku);
        if (from !== quantity) await this.#move(send, id, [{ sku, from, to: quantity }]);
      },
      { isFresh: true },
    );
  }

  protected override ownerPath(): string[] {
    return ['customers', '-', 'users', '-'];
  }

  protected override compare(a: OrderTemplate, b: OrderTemplate): number {
    return (b.date ?? '').localeCompare(a.date ?? '');
  }

  /** An earlier try may have made it, and then failed to fill it. */
  async #emptyOne(send: SendToLists, title: string): Promise<string> {
    return this.lists!.find((list) => list.title === title && !list.items.length)?.id ?? this.createList(send, title);
  }

  /**
   * ICM has no call that sets a quantity, and a repeated add may add to it or replace it. So this adds, reads, and mends
   * what is off. A line is taken out only once ICM has shown that it would take it back.
   */
  async #move(send: SendToLists, id: string, moves: Move[]): Promise<string[]> {
    const held = ({ sku }: Move): number => this.quantityOf(id, sku);
    const isOff = (move: Move): boolean => held(move) !== move.to;
    const post = ({ sku }: Move, quantity: number): Promise<unknown> =>
      send([id, 'products', sku], 'POST', {}, { quantity: `${quantity}` });

    await this.#sendEach(moves, (move) => post(move, stepOf(move)));
    await this.#sendEach(
      moves.filter((move) => this.lists && isOff(move) && (!move.error || held(move) !== move.from)),
      async (move) => {
        const wasReplaced = held(move) === stepOf(move);
        if (held(move) && !wasReplaced) await send([id, 'products', move.sku], 'DELETE');
        await post(move, move.to);
      },
    );
    await this.#sendEach(
      moves.filter((move) => this.lists && move.from && !held(move)),
      (move) => post(move, move.to),
    );

    if (!this.lists) {
      if (moves.every(({ from, error }) => !from && !error)) return [];
      throw new IcmError('unconfirmed', 'ICM did not confirm a change of an order template.', { cause: this.error });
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
