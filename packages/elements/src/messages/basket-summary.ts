export const basketSummaryMessages = {
  cartUnavailable: 'Cart unavailable',
};
