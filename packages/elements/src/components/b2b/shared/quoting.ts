import { Quotes } from '@icm-elements/core';
import type { CustomerResource } from '../../account/shared/customer-controller.js';

export const QUOTING: CustomerResource<Quotes> = {
  name: 'quotes',
  feature: 'quoting',
  isForBusiness: true,
  create: (session) => new Quotes(session),
};

/** A sheet with a price on it. */
export const QUOTE_ICON = 'M6 3.5h8l4 4v13H6zm3.5 13 5-5.5m-4.7.3h.01m4.4 4.9h.01';
