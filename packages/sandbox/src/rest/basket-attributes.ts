import type { Context } from 'hono';
import type { Attribute, Basket } from '../basket/baskets.js';
import { reason } from '../checkout/reasons.js';
import { forBasket } from './basket-handlers.js';
import { bodyOf, type Call, routes } from './call.js';
import { refusal } from './replies.js';

const has = ({ attributes }: Basket, name: unknown): boolean => attributes.some((each) => each.name === name);

function createAttribute(call: Call, basket: Basket): Response {
  const { name, type, value } = bodyOf<Partial<Attribute>>(call) ?? {};
  if (!name || !type || value === undefined || has(basket, name))
    return refusal(422, reason('badAttribute', call.locale));
  basket.attributes = [...basket.attributes, { name, type, value }];
  return Response.json({ data: { name, type, value } }, { status: 201 });
}

function changeAttribute(call: Call, basket: Basket, request: Context['req']): Response {
  const before = basket.attributes.find(({ name }) => name === request.param('name'));
  if (!before) return refusal(422, reason('noAttribute', call.locale));
  const data = { ...before, value: bodyOf<Partial<Attribute>>(call)?.value ?? before.value };
  basket.attributes = basket.attributes.map((each) => (each === before ? data : each));
  return Response.json({ data });
}

function removeAttribute({ locale }: Call, basket: Basket, request: Context['req']): Response {
  if (!has(basket, request.param('name'))) return refusal(404, reason('noAttribute', locale));
  basket.attributes = basket.attributes.filter(({ name }) => name !== request.param('name'));
  return Response.json({ infos: [reason('attributeRemoved', locale)] });
}

export const basketAttributeRoutes = routes()
  .post('/baskets/:basket/attributes', forBasket(createAttribute))
  .patch('/baskets/:basket/attributes/:name', forBasket(changeAttribute))
  .delete('/baskets/:basket/attributes/:name', forBasket(removeAttribute));
