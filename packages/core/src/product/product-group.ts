import { Observable } from '../util/observable.js';
import type { ProductContext } from './product-context.js';

/** The contexts that report to one parent. Subscribers hear when one comes, goes or changes. */
export class ProductGroup extends Observable {
  readonly #members = new Set<ProductContext>();

  get members(): ProductContext[] {
    return [...this.#members];
  }

  /** Returns the function that withdraws the member. */
  add(member: ProductContext): () => void {
    const unsubscribe = member.subscribe(() => this.notify());
    this.#members.add(member);
    this.notify();
    return () => {
      unsubscribe();
      this.#members.delete(member);
      this.notify();
    };
  }
}
