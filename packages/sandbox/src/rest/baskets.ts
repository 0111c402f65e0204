import type { Context } from 'hono';
import { type Basket, newId } from '../basket/baskets.js';
import { CODES } from '../basket/codes.js';
import { applyFields } from '../basket/custom-fields.js';
import { feedback } from '../basket/feedback.js';
import { addItem } from '../basket/rules.js';
import { validate } from '../checkout/validation.js';
import { applyChoices, hasChoices } from './basket-choices.js';
import { forBasket, markChanged, openBasket } from './basket-handlers.js';
import { basketData, basketWire, includedWire } from './basket-wire.js';
import { bodyOf, type Call, routes } from './call.js';
import { plain, refusal } from './replies.js';

function createBasket({ env: call, req }: Context<{ Bindings: Call }>): Response {
  const basket = openBasket(call);
  if (call.switches.customFields !== 'off') basket.fields.set('salesChannel', 'Web').set('score', '7');
  return Response.json(basketWire(call, basket, req.query('include')), { status: 201 });
}

function patchBasket(call: Call, basket: Basket, request: Context['req']): Response {
  const changes = bodyOf<Record<string, unknown>>(call);
  if (!changes) return refusal(400, feedback('badBody', call.locale));
  const errors = applyChoices(call, basket, changes);
  if (errors.length) {
    return call.switches.refusedChoiceStatus === 422
      ? refusal(422, ...errors)
      : Response.json({ ...basketWire(call, basket, request.query('include')), errors });
  }
  if (hasChoices(changes)) markChanged(call, basket);
  if (changes.calculated === true) {
    basket.isCalculated = true;
    if (basket.lines.every(({ product, quote }) => !quote && product.price?.[call.currency] !== undefined))
      basket.currency = call.currency;
  }
  const causes = applyFields(basket.fields, changes.customFields, 'Basket', call.switches);
  const info = causes.length ? { ...feedback('basketChanged', call.locale), causes } : undefined;
  // The published example that repeats definitions also prints `infos` as one object.
  const infos = info && (call.switches.customFields === 'repeated' ? info : [info]);
  return Response.json({ ...basketWire(call, basket, request.query('include')), infos });
}

function setCodes(call: Call, basket: Basket, codes: string[]): void {
  const gifts = codes.flatMap((code) => call.catalogue.find(CODES.get(code)!.giftSku) ?? []);
  basket.codes = codes;
  basket.lines = [
    ...basket.lines.filter(({ isGift }) => !isGift),
    ...gifts.map((product) => ({ id: newId(), product, quantity: 1, fields: new Map(), isGift: true })),
  ];
  markChanged(call, basket);
}

function addCode(call: Call, basket: Basket): Response {
  const code = String(bodyOf<{ code?: string }>(call)?.code).toUpperCase();
  const cause = !CODES.has(code) ? 'unknownCode' : basket.codes.includes(code) ? 'codeUsed' : undefined;
  if (cause) return refusal(422, feedback('codeNotAdded', call.locale, cause));
  setCodes(call, basket, [...basket.codes, code]);
  return Response.json({ infos: [feedback('codeAdded', call.locale)] }, { status: 201 });
}

function removeCode(call: Call, basket: Basket, request: Context['req']): Response {
  const kept = basket.codes.filter((code) => code !== request.param('code'));
  if (kept.length === basket.codes.length) return refusal(404, feedback('unknownCode', call.locale));
  setCodes(call, basket, kept);
  return new Response(null, { status: 204 });
}

function merge(call: Call, target: Basket, request: Context['req']): Response {
  const { baskets, tokens, catalogue, switches } = call;
  const { sourceBasket = '', sourceAuthenticationToken = '' } = bodyOf<Record<string, string>>(call) ?? {};
  const source =
    sourceBasket === 'current'
      ? undefined
      : baskets.find(tokens.userOf(sourceAuthenticationToken, 'access'), sourceBasket);
  if (!source || source === target || source.isLocked) return refusal(422, feedback('noBasket', call.locale));
  for (const { product, isGift, ...item } of source.lines) {
    if (item.quote) target.lines.push({ ...item, product });
    else if (!isGift)
      addItem(target, { ...item, product: catalogue.find(product.sku) }, { ...switches, addBehaviour: 'merge' });
  }
  target.fields = new Map([...target.fields, ...source.fields]);
  setCodes(call, target, [...new Set([...target.codes, ...source.codes])]);
  if (!switches.mergeKeepsSource) baskets.delete(source);
  const included = includedWire(call, target, request.query('include'), 'targetBasket');
  return Response.json({ data: { sourceBasket: source.id, targetBasket: target.id }, included }, { status: 201 });
}

function validateBasket(call: Call, basket: Basket, request: Context['req']): Response {
  const { adjustmentsAllowed, scopes } = bodyOf<{ adjustmentsAllowed?: boolean; scopes?: string[] }>(call) ?? {};
  const results = validate(call, basket, Array.isArray(scopes) ? scopes : [], adjustmentsAllowed);
  return Response.json(
    {
      data: {
        basket: basket.id,
        scopes,
        results: { valid: !results.errors.length, adjusted: results.infos.length > 0, ...results },
      },
      included: includedWire(call, basket, request.query('include'), 'basket'),
    },
    { status: 201 },
  );
}

export const basketRoutes = routes()
  .use('/baskets/*', async ({ env }, next) => (env.user ? next() : plain(401, 'Unauthorized')))
  .get('/baskets', ({ env }) =>
    Response.json({ data: env.baskets.of(env.user).map((basket) => basketData(env, basket)) }),
  )
  .post('/baskets', createBasket)
  .get(
    '/baskets/:basket',
    forBasket((call, basket, request) => Response.json(basketWire(call, basket, request.query('include')))),
  )
  .patch('/baskets/:basket', forBasket(patchBasket))
  .post('/baskets/:basket/promotioncodes', forBasket(addCode))
  .delete('/baskets/:basket/promotioncodes/:code', forBasket(removeCode))
  .post('/baskets/:basket/merges', forBasket(merge))
  .post('/baskets/:basket/validations', forBasket(validateBasket));
