import type { accountMessages } from './account.js';
import type { compareMessages } from './compare.js';
import type { handoverMessages } from './handover.js';
import type { addToCartMessages } from './add-to-cart.js';
import type { basketMessages } from './basket.js';
import type { basketSummaryMessages } from './basket-summary.js';
import type { detailMessages } from './detail.js';
import type { factsMessages } from './facts.js';
import type { listMessages } from './list.js';
import type { localeMessages } from './locale.js';
import type { priceMessages } from './price.js';
import type { productMessages } from './product.js';
import type { quantityMessages } from './quantity.js';
import type { quickOrderMessages } from './quick-order.js';
import type { recentlyMessages } from './recently.js';
import type { searchMessages } from './search.js';
import type { selfServiceMessages } from './self-service.js';
import type { variationsMessages } from './variations.js';
import type { wishlistMessages } from './wishlist.js';

/** A text, or one for each plural form of the language, which `{count}` chooses from. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Those whose translations are in the files under `languages`. */
export type SharedKey = keyof (typeof handoverMessages &
  typeof accountMessages &
  typeof addToCartMessages &
  typeof basketMessages &
  typeof basketSummaryMessages &
  typeof detailMessages &
  typeof factsMessages &
  typeof listMessages &
  typeof priceMessages &
  typeof productMessages &
  typeof quantityMessages &
  typeof searchMessages &
  typeof variationsMessages);

export type MessageKey =
  | SharedKey
  | keyof (typeof compareMessages &
      typeof localeMessages &
      typeof quickOrderMessages &
      typeof recentlyMessages &
      typeof selfServiceMessages &
      typeof wishlistMessages);

export type Messages = Record<MessageKey, Message>;
