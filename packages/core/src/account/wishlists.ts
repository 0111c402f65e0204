import type { Customer } from '../session/customer.js';
import { type CustomerList, ProductLists } from './product-lists.js';

export type Wishlist = CustomerList;

/** The signed-in customer's wishlists, the preferred one first. */
export class Wishlists extends ProductLists {
  /** @param listId By default the preferred list, or a new one with the given title if there is none at all. */
  add(sku: string, { listId, title = 'Wishlist' }: { listId?: string; title?: string } = {}): Promise<void> {
    return this.changeLists(async (send) => {
      const id = listId ?? this.lists![0]?.id ?? (await this.createList(send, title));
      const isThere = (): boolean => this.quantityOf(id, sku) > 0;
      if (!isThere()) await this.write(() => send([id, 'products', sku], 'POST', { quantity: 1 }), isThere);
    });
  }

  protected override ownerPath({ isBusiness }: Customer): string[] {
    return [isBusiness ? 'customers' : 'privatecustomers', '-'];
  }

  protected override compare(a: Wishlist, b: Wishlist): number {
    return Number(b.isPreferred) - Number(a.isPreferred);
  }

  protected override describeNew(title: string): object {
    return { title, preferred: !this.lists!.length };
  }
}
