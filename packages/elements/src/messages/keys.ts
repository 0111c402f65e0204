import type { accountMessages } from './account.js';
import type { handoverMessages } from './handover.js';
import type { addToCartMessages } from './add-to-cart.js';
import type { basketMessages } from './basket.js';
import type { basketSummaryMessages } from './basket-summary.js';
import type { detailMessages } from './detail.js';
import type { factsMessages } from './facts.js';
import type { listMessages } from './list.js';
import type { priceMessages } from './price.js';
import type { productMessages } from './product.js';
import type { quantityMessages } from './quantity.js';
import type { searchMessages } from './search.js';
import type { variationsMessages } from './variations.js';

/** A text, or one for each plural form of the language, which `{count}` chooses from. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type MessageKey = keyof (typeof handoverMessages &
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

export type Messages = Record<MessageKey, Message>;
