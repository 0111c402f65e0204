import type { BasketItem, BasketLine, BasketNotice, BasketStore } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { retryFailed } from '../../../runtime/recovery.js';
import { button } from '../../../ui/button.js';
import { retryButtonTexts } from '../../../ui/retry-button.texts.js';
import { addToCartTexts } from '../add-to-cart/add-to-cart.texts.js';
import { sendAddTexts } from '../add-to-cart/send-add.texts.js';
import { basketTexts } from './basket.texts.js';

export const isAbout = ({ lineId, sku }: BasketNotice, line: BasketLine): boolean =>
  lineId ? lineId === line.id : sku === line.sku;

export interface FailedUndo {
  item: BasketItem;
  key: 'addFailed' | 'addUnconfirmed';
}

export interface RemarkOptions {
  failedUndo?: FailedUndo;
  language: string;
  nameOf(sku: string): string;
  undo(): void;
}

/** What concerns no line that is there: a removal to undo, a product that was refused, a merge that is still due. */
export function renderRemarks(store: BasketStore, options: RemarkOptions): TemplateResult[] {
  const { removed, notices, mergeError, hasExpired, basket } = store;
  const t = translator(basketTexts, options.language);
  const remark = (text: string, isError: boolean, action?: [string, () => void]): TemplateResult =>
    html`<p class="remark" part="remark"><span class=${isError ? 'error' : ''}>${text}</span> ${action && button(action[0], { look: 'link', onPress: action[1] })}</p>`;
  const homeless = notices.filter((notice) => !basket?.lines.some((line) => isAbout(notice, line)));
  return [
    ...(removed
      ? [remark(t('removed', { name: options.nameOf(removed.sku) }), false, [t('undo'), () => options.undo()])]
      : []),
    ...(removed && removed === options.failedUndo?.item
      ? [remark(translator([addToCartTexts, sendAddTexts], options.language)(options.failedUndo.key), true)]
      : []),
    ...(hasExpired ? [remark(t('cartExpired'), false)] : []),
    ...(mergeError
      ? [remark(t('mergePending'), true, [translator(retryButtonTexts, options.language)('tryAgain'), retryFailed])]
      : []),
    ...homeless.map(({ kind, text, sku }) => remark(sku ? `${options.nameOf(sku)}: ${text}` : text, kind === 'error')),
  ];
}
