import { type BasketStore, Checkout, type IcmError, type PaymentMethod } from '@icm-elements/core';
import type { Findings } from './findings.js';

const TOPIC = 'Payment';

function describe({ id, name, redirect, parameters, isRestricted, support }: PaymentMethod): string {
  const traits = [
    id,
    support === 'built-in' && parameters.length && 'with a form',
    support === 'built-in' && redirect && `with a redirect ${redirect} the order`,
    isRestricted && 'restricted for this basket',
  ];
  return `${name} (${traits.filter(Boolean).join(', ')})`;
}

async function readMethods(store: BasketStore): Promise<PaymentMethod[]> {
  const checkout = new Checkout(store);
  await checkout.load();
  if (checkout.error) throw checkout.error;
  return checkout.choices?.paymentMethods ?? [];
}

/** Says which of a filled basket's payment methods the kit's own checkout can offer. It sets none, and orders nothing. */
export async function checkPayment(findings: Findings, store: BasketStore): Promise<void> {
  // A shop that leaves the checkout to its storefront is ready all the same.
  const objectTo = (text: string, advice: string): void =>
    findings[store.shop.settings.checkout === 'inline' ? 'problem' : 'note'](TOPIC, text, advice);
  let methods: PaymentMethod[];
  try {
    methods = await readMethods(store);
  } catch (thrown) {
    return objectTo(
      `The methods could not be read. ${(thrown as IcmError).message}`,
      'Check that anonymous baskets may list their shipping and payment methods.',
    );
  }
  const listOf = (support: PaymentMethod['support']): string =>
    methods
      .filter((method) => method.support === support)
      .map(describe)
      .join('; ');
  const [offered, withAdapter, notOffered] = [listOf('built-in'), listOf('adapter'), listOf('none')];

  if (offered) findings.ok(TOPIC, `The kit’s checkout offers ${offered}.`);
  if (withAdapter)
    findings.note(
      TOPIC,
      `Offered only with an adapter: ${withAdapter}.`,
      'Such a method needs its provider’s script. Register one with icmElementsConfig.paymentAdapters.',
    );
  if (notOffered)
    findings.note(
      TOPIC,
      `Not offered: ${notOffered}.`,
      'Gift cards and fast checkout work only in the storefront’s checkout.',
    );
  // Only a note, since an address or a sign-in may bring more methods.
  if (!offered)
    findings.note(
      TOPIC,
      'A guest without an address has no method that the kit’s checkout offers by itself.',
      'Enable one in ICM, register an adapter, or keep checkout="storefront".',
    );
}
