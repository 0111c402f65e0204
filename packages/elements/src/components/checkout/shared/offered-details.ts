import { customFieldDefinitions } from '@icm-elements/core';
import type { PageCheckout } from './page-checkout.js';

export type DetailName = 'taxId' | 'reference' | 'message';

/** The optional texts that this shopper is asked for. One that the basket has already stays in view. */
export function offeredDetails({ page, known, core }: PageCheckout): { names: DetailName[]; hasCustomFields: boolean } {
  const { customer } = page.session;
  const isCompanyGuest = !customer && known!.invoiceAddress?.company;
  const isOffered = {
    taxId: isCompanyGuest,
    reference: isCompanyGuest || customer?.isBusiness,
    message: core.choices!.takesMessage,
  };
  return {
    names: (Object.keys(isOffered) as DetailName[]).filter((name) => isOffered[name] || known![name]),
    hasCustomFields: customFieldDefinitions(core.store.shop.configuration!, 'Basket').length > 0,
  };
}
