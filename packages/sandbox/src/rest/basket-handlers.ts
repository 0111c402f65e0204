import type { Context } from 'hono';
import type { Basket } from '../basket/baskets.js';
import { feedback } from '../basket/feedback.js';
import type { Call } from './call.js';
import { refusal } from './replies.js';

export type Handler = (context: Context<{ Bindings: Call }>) => Response;

export function forBasket(handle: (call: Call, basket: Basket, request: Context['req']) => Response): Handler {
  return ({ env: call, req }) => {
    const { baskets, user, switches } = call;
    const id = req.param('basket')!;
    const mayCreate =
      switches.addCreatesBasket && id === 'current' && call.path.endsWith('/items') && req.method === 'POST';
    const basket = baskets.find(user, id) ?? (mayCreate ? baskets.create(user!, call.currency) : undefined);
    return basket ? handle(call, basket, req) : refusal(404, feedback('noBasket', call.locale));
  };
}

export function markChanged({ baskets, switches }: Call, basket: Basket): void {
  basket.isCalculated = !switches.uncalculatedBaskets;
  baskets.touch(basket);
}
