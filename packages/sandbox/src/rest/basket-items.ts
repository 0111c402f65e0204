import type { Basket, Line } from '../basket/baskets.js';
import { applyFields, type Fields } from '../basket/custom-fields.js';
import { feedback } from '../basket/feedback.js';
import { type Accepted, addItem, changeQuantity, swapVariation, type Verdict } from '../basket/rules.js';
import { findWarranty } from '../catalogue/warranties.js';
import { isDate } from '../checkout/delivery-dates.js';
import { reason } from '../checkout/reasons.js';
import { forBasket, type Handler, markChanged } from './basket-handlers.js';
import { linesWire, lineWire } from './basket-wire.js';
import { bodyOf, type Call, routes } from './call.js';
import { type Feedback, refusal, unlessEmpty } from './replies.js';

interface WireItem {
  product?: unknown;
  quantity?: { value?: unknown };
  customFields?: unknown;
  warranty?: string | null;
  shippingMethod?: string;
  desiredDelivery?: string | null;
}

const forLine = (handle: (call: Call, basket: Basket, line: Line) => Response): Handler =>
  forBasket((call, basket, request) => {
    const line = basket.lines.find(({ id }) => id === request.param('line'));
    if (!line) return refusal(404, feedback('noLine', call.locale));
    // A delivery date goes on every line, even on one that is otherwise fixed.
    const isOnlyDate = Object.keys(bodyOf<object>(call) ?? {}).join() === 'desiredDelivery';
    return (line.isGift || line.quote || line.product.isFixedInBasket) && !isOnlyDate
      ? refusal(422, feedback('notChanged', call.locale))
      : handle(call, basket, line);
  });

/** What there is to tell about an accepted add or change, beside its success. */
function causesOf(
  { locale, switches }: Call,
  action: 'added' | 'changed',
  { isMerged, adjustment }: Accepted,
): Feedback[] {
  const merged = isMerged ? [feedback('merged', locale)] : [];
  if (!adjustment) return merged;
  if (switches.adjustmentCodes === 'adjusted')
    return [feedback(isMerged ? 'mergedAdjusted' : `${action}Adjusted`, locale)];
  const { limit, requested, granted } = adjustment;
  const parameters = { requested: String(requested), granted: String(granted) };
  return [...merged, { ...feedback(`${action}At${limit}`, locale), parameters }];
}

function addItems(call: Call, basket: Basket): Response {
  const { catalogue, switches, locale } = call;
  const items = bodyOf<(WireItem | null)[]>(call);
  if (!Array.isArray(items) || !items.length) return refusal(400, feedback('badBody', locale));

  const [data, infos, errors] = [[] as object[], [] as Feedback[], [] as Feedback[]];
  const statuses = new Set<number>();
  for (const [index, item] of items.entries()) {
    const path = `$[${index}]`;
    const fields: Fields = new Map();
    const ignored = applyFields(fields, item?.customFields, 'BasketLineItem', switches);
    const product = catalogue.find(item?.product);
    const warranty = findWarranty(product, item?.warranty);
    const wanted = { product, quantity: item?.quantity?.value, fields, warranty, shippingMethod: item?.shippingMethod };
    const verdict: Verdict =
      product && item?.warranty && !warranty ? { refusal: 'unknownWarranty' } : addItem(basket, wanted, switches);
    if (!verdict.line) {
      errors.push({ ...feedback('notAdded', locale, verdict.refusal, path), status: '422' });
      continue;
    }
    markChanged(call, basket);
    data.push(lineWire(call, basket, verdict.line));
    statuses.add(verdict.isMerged ? 200 : 201);
    const causes = [...causesOf(call, 'added', verdict), ...ignored];
    // A plain add has no info: the PWA would leave the page to show it.
    if (causes.length) infos.push({ ...feedback('added', locale, undefined, path), causes });
  }
  if (!data.length) return refusal(422, ...errors);
  const status = errors.length ? switches.partialAddStatus : statuses.size > 1 ? 207 : [...statuses][0];
  return Response.json({ data, infos: unlessEmpty(infos), errors: unlessEmpty(errors) }, { status });
}

function patchLine(call: Call, basket: Basket, line: Line): Response {
  const { product, quantity, customFields, warranty, desiredDelivery } = bodyOf<WireItem>(call) ?? {};
  if (desiredDelivery && !isDate(desiredDelivery))
    return refusal(422, { ...feedback('notChanged', call.locale), causes: [reason('badDetail', call.locale)] });
  if (warranty && !findWarranty(line.product, warranty))
    return refusal(422, feedback('notChanged', call.locale, 'unknownWarranty'));
  const isSwap = product !== undefined && product !== line.product.sku;
  let verdict: Verdict = isSwap ? swapVariation(line, call.catalogue.find(product)) : { line };
  if (verdict.line && quantity) verdict = changeQuantity(basket, line, quantity.value, call.switches);
  if (!verdict.line) return refusal(422, feedback('notChanged', call.locale, verdict.refusal));
  if (warranty !== undefined) line.warranty = findWarranty(line.product, warranty);
  if (desiredDelivery !== undefined) line.desiredDelivery = desiredDelivery || undefined;
  const causes = [
    ...causesOf(call, 'changed', verdict),
    ...applyFields(line.fields, customFields, 'BasketLineItem', call.switches),
  ];
  markChanged(call, basket);
  const infos = causes.length ? [{ ...feedback('partlyChanged', call.locale), causes }] : undefined;
  return Response.json({ data: lineWire(call, basket, line), infos });
}

function removeLines(call: Call, basket: Basket, line?: Line): Response {
  basket.lines = line ? basket.lines.filter((each) => each !== line) : [];
  markChanged(call, basket);
  return Response.json({ infos: [feedback('removed', call.locale)] });
}

export const basketItemRoutes = routes()
  .get(
    '/baskets/:basket/items',
    forBasket((call, basket) => Response.json({ data: linesWire(call, basket) })),
  )
  .post('/baskets/:basket/items', forBasket(addItems))
  .delete(
    '/baskets/:basket/items',
    forBasket((call, basket) => removeLines(call, basket)),
  )
  .patch('/baskets/:basket/items/:line', forLine(patchLine))
  .delete('/baskets/:basket/items/:line', forLine(removeLines));
