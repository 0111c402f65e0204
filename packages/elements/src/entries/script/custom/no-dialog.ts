import { logOnce } from '../../../runtime/report.js';

export function hasDialog(): boolean {
  logOnce(
    'warn',
    `This script lacks the checkout, so checkout="inline" leads to the storefront's. ` +
      'Add "--elements checkout" to icm-elements build.',
  );
  return false;
}
