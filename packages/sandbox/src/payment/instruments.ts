import { randomBytes } from 'node:crypto';
import { reason, textOf } from '../checkout/reasons.js';
import { inLocale, type Locale, type Text } from '../locales.js';
import type { ReturnUrls, Transaction } from '../provider/transactions.js';
import type { Feedback } from '../rest/replies.js';
import type { Parameter, PaymentMethod } from './methods.js';

export interface Instrument {
  id: string;
  urn: string;
  method: PaymentMethod;
  parameters: Record<string, string>;
}

export interface Payment {
  id: string;
  instrument: Instrument;
  returnUrls?: ReturnUrls;
  /** The latest visit to the provider. */
  transaction?: Transaction;
  /** The cents for which the provider's consent has been reported. */
  authorised?: number;
}

/** Well formed, so that only the shop can refuse them. */
const REFUSED_VALUES: Record<string, string> = { iban: 'DE00000000000000000000', token: 'declined' };

/** A method without parameters has one instrument, with the method's own id. */
export const standingInstrument = (method: PaymentMethod): Instrument => ({
  id: method.id,
  urn: `urn:payment-instrument:service:${method.id}`,
  method,
  parameters: {},
});

export function newInstrument(
  holder: 'basket' | 'user',
  method: PaymentMethod,
  values: Map<unknown, unknown>,
): Instrument {
  const id = randomBytes(9).toString('hex');
  const parameters = (method.parameters ?? []).map(({ name }) => [name, String(values.get(name))] as const);
  return { id, urn: `urn:payment-instrument:${holder}:${id}`, method, parameters: Object.fromEntries(parameters) };
}

export const accountIdentifierOf = ({ method, parameters }: Instrument): string | undefined =>
  method.identifiedBy && `****${parameters[method.identifiedBy]!.slice(-4)}`;

function objectionTo(value: unknown, { name, size, pattern, options }: Parameter): Text | undefined {
  if (typeof value !== 'string' || !value) return textOf('valueRequired');
  if (size && (value.length < size.min || value.length > size.max)) return size.message;
  if (pattern && !pattern.portable.test(value)) return pattern.message;
  if (options && !Object.hasOwn(options, value)) return textOf('valueInvalid');
  return value === REFUSED_VALUES[name] ? textOf('accountRefused') : undefined;
}

/** A cause for each parameter that cannot be accepted. */
export function checkParameters(method: PaymentMethod, values: Map<unknown, unknown>, locale: Locale): Feedback[] {
  return (method.parameters ?? []).flatMap((parameter) => {
    const objection = objectionTo(values.get(parameter.name), parameter);
    if (!objection) return [];
    const index = [...values.keys()].indexOf(parameter.name);
    return {
      ...reason('valueInvalid', locale),
      message: inLocale(objection, locale),
      paths: [index < 0 ? '$.parameters' : `$.parameters[${index}].value`],
    };
  });
}
