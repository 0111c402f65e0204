import type { Send } from '../basket/basket-api.js';
import { shipToAddressOf, type WireBasket } from '../basket/basket.js';
import type { IcmRequest } from '../http/request.js';
import { Observable } from '../util/observable.js';

/**
 * Where a customer's basket ships to, which decides the tax in their prices. Subscribers hear when the basket turns out
 * to have another address than prices were asked for.
 */
export class TaxAddress extends Observable {
  #urn?: Promise<string | undefined>;

  /** Asks once. A basket that cannot be read leaves the tax to ICM's default. */
  read(send: Send, basketId = 'current'): Promise<string | undefined> {
    const query = { include: 'commonShipToAddress' };
    return (this.#urn ??= send<WireBasket>({ path: ['baskets', basketId], api: 'basket', query })
      .then(shipToAddressOf)
      .catch(() => undefined));
  }

  /** Takes in what a later read of the basket has shown. */
  async update(urn: string | undefined): Promise<void> {
    const asked = this.#urn;
    if (!asked || (await asked) === urn || asked !== this.#urn) return;
    this.#urn = Promise.resolve(urn);
    this.notify();
  }

  forget(): void {
    this.#urn = undefined;
  }
}

/**
 * Asks for prices with the tax of an address.
 * @param guess Lets the request go out before the address is known. Its answer counts only if the guess was right.
 */
export async function sendTaxed<Body>(
  send: Send,
  request: IcmRequest,
  address: Promise<string | undefined>,
  guess?: { shipToAddress?: string },
): Promise<Body> {
  const sendFor = (shipToAddress?: string): Promise<Body> =>
    send<Body>(shipToAddress ? { ...request, query: { ...request.query, shipToAddress } } : request);
  const early = guess && sendFor(guess.shipToAddress);
  early?.catch(() => {});
  const urn = await address;
  return early && urn === guess.shipToAddress ? early : sendFor(urn);
}
