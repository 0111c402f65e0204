export const priceMessages = {
  priceUnavailable: 'Price unavailable',
  listPrice: 'instead of',
  priceFrom: 'from',
  pricePer: 'per {quantity}',
  saving: 'Save {amount}',
  taxIncluded: 'incl. tax',
  taxExcluded: 'excl. tax',
  tierQuantity: 'Quantity',
  tierPrice: 'Price each',
  beforeScalePrices: 'before any quantity discount',
};
