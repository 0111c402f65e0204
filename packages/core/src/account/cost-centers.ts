import type { WirePage } from '../catalog/paging.js';
import { toList, type WireList } from '../util/wire.js';
import type { CustomerCalls } from './customer-calls.js';
import { CustomerStore } from './customer-store.js';

export interface CostCenter {
  id: string;
  name?: string;
}

/** The cost centres that a business user may book to. */
export class CostCenters extends CustomerStore<CostCenter[]> {
  protected override async load({ send, userPath }: CustomerCalls): Promise<CostCenter[]> {
    const { elements } = await send<WirePage<CostCenter & { roles?: WireList<string> }>>({
      path: [...userPath, 'costcenters'],
    });
    return toList(elements)
      .filter(({ roles }) => toList(roles).includes('Buyer'))
      .map(({ id, name }) => ({ id: String(id), name }));
  }
}
