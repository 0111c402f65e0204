import type { Basket } from '../basket/baskets.js';
import { priceBasket } from '../basket/pricing.js';
import type { CostCenter, Customer } from '../customers.js';
import type { Switches } from '../switches.js';
import type { World } from '../world.js';

export interface Approval {
  /** The buyer's own limit is exceeded. */
  byCustomer: boolean;
  /** The cost center whose limit is. */
  costCenter?: CostCenter;
}

export const APPROVER = { firstName: 'Alex', lastName: 'Approver', email: 'approver@example.com' };

const COST_CENTERS: CostCenter[] = [
  { id: 'CC-KITCHEN', name: 'Kitchen' },
  { id: 'CC-EVENTS', name: 'Events', approvalAbove: 0 },
  { id: 'CC-BOARD', name: 'Board', roles: ['Owner'] },
];

export function costCentersOf(customer: Customer | undefined, { costCenters }: Switches): CostCenter[] {
  if (!customer?.companyName) return [];
  return customer.costCenters ?? COST_CENTERS.slice(0, { none: 0, one: 1, several: undefined }[costCenters]);
}

export const rolesIn = ({ roles = ['Buyer'] }: CostCenter): string[] => roles;

export const bookableCostCenters = ({ customers, switches }: World, { user }: Basket): CostCenter[] =>
  costCentersOf(customers.get(user), switches).filter((each) => rolesIn(each).includes('Buyer'));

function limitOf(customer: Customer | undefined, { approvalAbove }: Switches): number | undefined {
  return customer?.companyName ? (customer.approvalAbove ?? (approvalAbove || undefined)) : undefined;
}

export const isApprovalInUse = ({ customers, switches }: World): boolean =>
  [...customers.values()].some(
    (customer) => limitOf(customer, switches) !== undefined || costCentersOf(customer, switches).length > 0,
  );

/** Nothing if the basket can be ordered without. */
export function approvalOf(world: World, basket: Basket): Approval | undefined {
  const { customers, switches } = world;
  const isAbove = (limit?: number): boolean => limit !== undefined && priceBasket(basket, switches).total.gross > limit;
  const byCustomer = isAbove(limitOf(customers.get(basket.user), switches));
  const costCenter = bookableCostCenters(world, basket).find(
    ({ id, approvalAbove }) => id === basket.details.costCenter && isAbove(approvalAbove),
  );
  return byCustomer || costCenter ? { byCustomer, costCenter } : undefined;
}
