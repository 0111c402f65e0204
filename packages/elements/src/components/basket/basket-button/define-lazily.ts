import { define } from '../../../base/define.js';
import { IcmBasketCount } from '../basket-count/basket-count.js';
import { IcmBasketButton } from './basket-button.js';

/** It stands on every page of a site, and most visits never open it. */
class LazyBasketButton extends IcmBasketButton {
  protected override loadDrawer(): Promise<unknown> {
    return import('./define.js');
  }
}

define('icm-basket-count', IcmBasketCount);
define('icm-basket-button', LazyBasketButton);
