import type { Basket, Line } from '../basket/baskets.js';
import { applyFields, type Fields } from '../basket/custom-fields.js';
import { feedback, type Reason } from '../basket/feedback.js';
import { addItem, changeQuantity, swapVariation, type Verdict } from '../basket/rules.js';
import { forBasket, type Handler, markChanged } from './basket-handlers.js';
import { lineWire } from './basket-wire.js';
import { bodyOf, type Call, routes } from './call.js';
import { type Feedback, refusal } from './replies.js';

interface WireItem {
  product?: unknown;
  quantity?: { value?: unknown };
  customFields?: unknown;
}

const forLine = (handle: (call: Call, basket: Basket, line: Line) => Response): Handler =>
  forBasket((call, basket, request) => {
    const line = basket.lines.find(({ id }) => id === request.param('line'));
    if (!line) return refusal(404, feedback('noLine', call.locale));
    return line.isGift || line.product.isFixedInBasket
      ? refusal(422, feedback('notChanged', call.locale))
      : handle(call, basket, line);
  });

function info(
  { locale }: Call,
  reason: Reason,
  note: Reason | undefined,
  ignored: Feedback[],
  path?: string,
): Feedback {
  const causes = [...(note ? [feedback(note, locale)] : []), ...ignored];
  return { ...feedback(reason, locale, undefined, path), causes: causes.length ? causes : undefined };
}

function addItems(call: Call, basket: Basket): Response {
  const { catalogue, switches, locale } = call;
  const items = bodyOf<(WireItem | null)[]>(call);
  if (!Array.isArray(items) || !items.length) return refusal(400, feedback('badBody', locale));

  const answer = { data: [] as object[], infos: [] as Feedback[], errors: [] as Feedback[] };
  for (const [index, item] of items.entries()) {
    const fields: Fields = new Map();
    const ignored = applyFields(fields, item?.customFields, 'BasketLineItem', switches);
    const verdict = addItem(
      basket,
      catalogue.find(item?.product),
      item?.quantity?.value,
      switches.addBehaviour,
      fields,
    );
    if (verdict.line) {
      markChanged(call, basket);
      answer.data.push(lineWire(basket, verdict.line));
      answer.infos.push(info(call, 'added', verdict.note, ignored, `$[${index}]`));
    } else answer.errors.push({ ...feedback('notAdded', locale, verdict.refusal, `$[${index}]`), status: '422' });
  }
  if (!answer.data.length) return refusal(422, ...answer.errors);
  return answer.errors.length
    ? Response.json(answer, { status: switches.partialAddStatus })
    : Response.json({ ...answer, errors: undefined }, { status: 201 });
}

function patchLine(call: Call, basket: Basket, line: Line): Response {
  const { product, quantity, customFields } = bodyOf<WireItem>(call) ?? {};
  let verdict: Verdict = product === undefined ? { line } : swapVariation(line, call.catalogue.find(product));
  if (verdict.line && quantity) verdict = changeQuantity(basket, line, quantity.value);
  if (!verdict.line) return refusal(422, feedback('notChanged', call.locale, verdict.refusal));
  const ignored = applyFields(line.fields, customFields, 'BasketLineItem', call.switches);
  markChanged(call, basket);
  return Response.json({ data: lineWire(basket, line), infos: [info(call, 'changed', verdict.note, ignored)] });
}

function removeLines(call: Call, basket: Basket, line?: Line): Response {
  basket.lines = line ? basket.lines.filter((each) => each !== line) : [];
  markChanged(call, basket);
  return Response.json({ infos: [feedback('removed', call.locale)] });
}

export const basketItemRoutes = routes()
  .post('/baskets/:basket/items', forBasket(addItems))
  .delete(
    '/baskets/:basket/items',
    forBasket((call, basket) => removeLines(call, basket)),
  )
  .patch('/baskets/:basket/items/:line', forLine(patchLine))
  .delete('/baskets/:basket/items/:line', forLine(removeLines));
