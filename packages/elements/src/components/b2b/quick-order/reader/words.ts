// Splits a typed line into the words that matter to an order.
import { cleanSku } from '@icm-elements/core';
import { amountIn, isCode, isDate, isIdentifier, isMoney, isNumber, mayBeSku } from './cells.js';

/** Quoting in a reply, bullets, check boxes, and "1." or "a)". */
const LEAD =
  /^[\s>]*(?:(?:[-–—*+]\s|[•·▪◦●]|\[[ x]?\]|\(?\d{1,3}[.)](?=\s|\p{L})|#\d{1,3}\s|(?:item|line|ligne) \d{1,3}[:.)]\s|[a-z]\)\s|pos\.? ?\d+[.:]?\s)\s*)?/iu;
const PRICE = /(?:@\s?\p{Sc}?|\p{Sc}\s?)\d[\d.,]*|(?<![\w.,-])\d[\d.,]*\s?(?:\p{Sc}|%|(?:EUR|USD|GBP|CHF)\b)/gu;
/** Between up to four digits and more digits, a comma belongs to the number. */
const COMMA = /(?<!(?:^|[\s(:=x×*])(?:0|[1-9]\d{0,3})(?:,\d{3})*),|,(?!\d)/g;

export function wordsOf(line: string): string[] {
  return line
    .replace(LEAD, '')
    .replace(/(?<=(?:^|\s)[1-9]\d{0,2})[\u00a0\u202f](?=\d{3}(?!\d))/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\b(qty|menge|qt[eé])\.?(?=\d)/gi, '$1 ')
    .replace(PRICE, ' ')
    .replace(COMMA, ' , ')
    .replace(/[×*]/g, ' x ')
    .replace(/(?<!\d):|:(?!\d\d)|(?<=\p{L}\S{0,40}):|[;|=()[\]]|[-=]>|→|\.{2,}|…/gu, (mark) =>
      mark === ';' ? ' , ' : ' : ',
    )
    .replace(/(?<=(?:^| )[1-9]\d{0,2})[ '’](?=000(?: |$))/g, '')
    .split(' ')
    .flatMap((word) => {
      const bare = cleanSku(word.replace(/^["“„«']+|["”“»'.!?]+$/g, ''));
      const amount = amountIn(bare);
      // "2x" and "10pcs" are two words. A longer number with a letter is more likely a SKU.
      if (!amount?.unit || isIdentifier(amount.number) || /^\d{3,}\p{Lu}$|^X\d{3}/u.test(bare)) return bare || [];
      return bare.startsWith(amount.unit) ? [amount.unit, amount.number] : [amount.number, amount.unit];
    });
}

/** Whether it is worth asking the shop about. */
export const looksLikeSku = (word: string): boolean =>
  mayBeSku(word) &&
  (isCode(word) ||
    /^\d{4,}$|^0\d+$|^\d+([-./]\d+)+$|^\p{Lu}{3,}$|^\p{L}+([-_]\p{L}+)+$|^\d+\p{L}$|^X\d+$/u.test(word)) &&
  !/^\d+[.,]\d+$/.test(word);

export const isPlainNumber = (word: string): boolean => isNumber(word) && !isDate(word) && !isMoney(word);

/** "2xA-100" and "A-100x2" as separate words, for a word that the shop does not know as it stands. */
export function pulledApart(word: string): string[] | undefined {
  const [, count, after] = /^(\d{1,4})x(\p{L}\S+|\d+)$/iu.exec(word) ?? [];
  if (count) return [count, 'x', after!];
  const [, before, times] = /^(\S*\p{L}\S*\d)x(\d{1,4})$/u.exec(word) ?? [];
  return before ? [before, 'x', times!] : undefined;
}
