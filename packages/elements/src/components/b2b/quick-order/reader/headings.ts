// What a heading suggests. It is one piece of evidence: the column's values and the shop's answers are the others.
import { anyOf, fold, isCode } from './cells.js';

export type Role =
  /** `product` may head names, SKUs or line numbers. `otherSku` is the buyer's own number, or a former one. */
  | 'sku'
  | 'product'
  | 'otherSku'
  /** `amount` may be money, `packs` counts something other than pieces, and `otherCount` what is not being ordered. */
  | 'quantity'
  | 'amount'
  | 'packs'
  | 'otherCount'
  | 'unit'
  | 'position'
  | 'price'
  | 'name'
  | 'other';

const MAX_LENGTH = 60;

// `\w*` lets a word be part of a German compound.
const words = (list: string): RegExp => anyOf(list.replaceAll('~', '\\w*'));
const PRICE =
  words(`~price~ ~preis~ prix prijs precio prezzo pris cena costs? kosten value ~wert ~betrag montant tarif rate each
  netto brutto net gross ht ttc pu ek vk uvp msrp rrp tax vat mwst ust tva discount rabatt remise eur usd gbp chf`);
const SUM = words('total subtotal sum ~summe gesamt ext extended');
const COUNT = words(`~qty~ ~quantit~ quant qnty qte qtes qt qta qtd ~menge~ ~anzahl anz stu?e?ckzahl ~bedarf besoin
  aantal antall? cantidad cant quantidade ilosc mnozstvi pocet maara mennyiseg adet miktar количество кол 数量`);
const WISH = words(`orders? ordered reorder buy purchase need needed required requested wanted demand ~bestellen
  ~bestellung bestellt benotigt commander commandee?s? commande`);
const PIECES = words('pcs pieces units count stu?e?ck stk nombre nb kpl szt');
const STOCK = words(
  'stock instock onhand hand inventory avail~ ~bestand lager~ verfugbar~ dispo~ current aktuell~ per pro je',
);
const NOT_ORDERED = words(`min max minimum maximum minimale? maximale? mindest~ hochst~ moq mult multiple increment step
  point level par safety received shipped delivered invoiced billed returned backorder~ bo ruckstand cancell?ed rejected
  reserved allocated sold last previous geliefert~ berechnet~ verkauft~ letzte~ livree?s? recue?s? facturee?s? inhalt~
  staffel~ break base basis~ verpackung~ vpe`);
const PACKS = words(`box(es)? cases? cartons? packs? pkg packages? pallets? dozens? kartons? pakete packungen paletten
  gebinde ve colis boites? caisses? palettes?`);
const UNIT = words('uom um unit measure ~einheit me bme eh unite');
const POSITION = words('pos ~position posten lines? ligne zeile row index idx seq lfd laufende sr sl');
const NAME = words('~name description desc descr ~bezeichnung ~beschreibung ~text designation libelle nom title titel');
const OTHER = words(`~date ~datum ~termin time days? weeks? tage kw delai year jahr month ~weight ~gewicht poids size
  gro?e?sse taille length ~lange width breite height hohe volume colou?r farbe couleur plant werk location bin shelf
  warehouse account ~konto center centre ~stelle dept department project projekt currency wahrung devise status notes?
  comments? remarks? bemerkung~ kommentar commentaire group ~gruppe category kategorie type typ version rev revision
  page seite phone mail zip plz`);
const SKU = words('skus? ugs mpn pn matnr ean gtin upc barcode');
const PRODUCT = words(`products? items? articles? art parts? catalog(ue)? cat material mat artikel produkte? produits?
  teile? model`);
const KEY = words('id no nr num number nummer numero n code ref reference referenz');
const PRODUCT_KEY = words(
  `~(product|item|article|art|part|catalog|material|stock|produkt|artikel|teile|sach|bestell|vare)(id|no|nr|num|number|nummer|code)`,
);
const SUPPLIER = words('suppliers? vendors? lieferant~ fournisseur manufacturer mfr hersteller fabricant');
const FOREIGN = words(`customer~ cust kunde~ client buyer own internal intern~ eigene~ old former alte? ancien~ alt~
  replace~ ersatz~ nachfolge~ successor substitute parent master related accessory zubehor`);

function wordsIn(heading: string): string[] {
  const plain = heading
    // Some systems head a column with its whole path, as in "Order Lines/Quantity".
    .replace(/^.*lines\/|\(min\.? ?\d+\)/gi, '')
    .replace(/\/(?= ?(pack|box|case|karton|ve\b))/i, ' per ')
    .replace(/\bto be \p{L}+/iu, 'to order')
    .replace(/\bB\/O\b|\bon order\b/i, 'backorder')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll('#', ' no ');
  return fold(plain).match(/\p{L}+/gu) ?? [];
}

/** "Order this week" and "Stock order" are too vague to be taken, but not to be ruled out. */
export function speaksOfOrdering(heading: string): boolean {
  const all = wordsIn(heading.slice(0, MAX_LENGTH));
  const has = (pattern: RegExp): boolean => all.some((word) => pattern.test(word));
  return has(WISH) && ![NOT_ORDERED, KEY, PRICE, POSITION, UNIT].some(has);
}

/** In order: "Unit price" is a price, "Qty per pack" no quantity, and "Order no." no wish. */
export function roleOf(heading: string): Role | undefined {
  if (!heading || heading.length > MAX_LENGTH || /[:=]\s*\S/.test(heading)) return undefined;
  const all = wordsIn(heading);
  const has = (pattern: RegExp): boolean => all.some((word) => pattern.test(word));
  const isOnly = (...patterns: RegExp[]): boolean =>
    all.length > 0 && all.every((word) => patterns.some((pattern) => pattern.test(word)));

  const counts = has(COUNT) || (has(KEY) && /\b(to order|required|needed|wanted|ordered)$/.test(all.join(' ')));
  const isOtherCount = has(STOCK) || has(NOT_ORDERED);
  if (isCode(heading) && !counts && !/\p{L}{4}|^sku/iu.test(heading)) return undefined;
  if (has(PRICE) && !counts) return 'price';
  if (counts && (isOtherCount || has(PRICE) || all.some((word) => /^(preis|mengeneinheit)/.test(word))))
    return has(UNIT) ? 'unit' : 'otherCount';
  if (counts) return has(PACKS) ? 'packs' : all.some((word) => word.endsWith('einheit')) ? 'unit' : 'quantity';
  if (has(NAME)) return 'name';
  if (has(OTHER)) return 'other';
  const isOfProduct = has(PRODUCT) || has(SUPPLIER) || all.includes('stock') || all[0] === 'order';
  if (has(SKU) || has(PRODUCT_KEY) || (has(KEY) && has(PRODUCT) && !has(POSITION) && !all.includes('of')))
    return has(FOREIGN) ? 'otherSku' : 'sku';
  if (has(KEY) && all.includes('of')) return has(PACKS) ? 'packs' : 'quantity';
  if (has(POSITION) && !has(SUM) && !all.includes('amount')) return 'position';
  if (has(KEY)) {
    // "Number" alone may be a count, too.
    if (isOnly(/^num(ber)?$/)) return undefined;
    return has(FOREIGN) ? 'otherSku' : isOfProduct || isOnly(KEY) ? 'product' : 'other';
  }
  if (isOtherCount) return 'otherCount';
  if (has(PACKS)) return 'packs';
  if (has(PIECES)) return 'quantity';
  if (has(SUM)) return 'price';
  if (has(UNIT)) return 'unit';
  if (has(WISH)) return 'quantity';
  if (all.includes('amount')) return all.length > 1 ? 'price' : 'amount';
  return has(FOREIGN) ? 'otherSku' : has(PRODUCT) ? 'product' : undefined;
}

export const namesSkus = (role: Role | undefined): boolean => role === 'sku' || role === 'product';
export const namesQuantities = (role: Role | undefined): boolean => role === 'quantity' || role === 'amount';
