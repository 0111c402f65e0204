export const productMessages = {
  loading: 'Loading',
  productUnavailable: 'Product unavailable',
  productFailed: 'This product could not be loaded.',
  noImage: 'No image available',
  inStock: 'In stock',
  outOfStock: 'Out of stock',
  availabilityUnknown: 'Availability unknown',
  tryAgain: 'Try again',
};
