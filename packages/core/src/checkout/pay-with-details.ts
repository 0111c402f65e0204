import { IcmError, toIcmError } from '../errors.js';
import type { Feedback } from '../http/feedback.js';
import type { CheckoutApi } from './checkout-api.js';

/** ICM may repeat what it was sent, and errors reach events and logs. */
function withoutValues({ code, status, feedback }: IcmError, parameters: Record<string, string>): IcmError {
  // A very short one would turn up by chance.
  const values = Object.values(parameters).filter(({ length }) => length > 2);
  const hide = (key: string, held: unknown): unknown =>
    typeof held === 'string' && key !== 'code'
      ? values.reduce((rest, value) => rest.replaceAll(value, '…'), held)
      : held;
  return new IcmError(code, `ICM did not take the payment details (${status ?? code}).`, {
    status,
    feedback: JSON.parse(JSON.stringify(feedback), hide) as Feedback[],
  });
}

/** @param onCreated Hears the new instrument's id, by which a payment whose answer was lost is recognised. */
export async function payWithDetails(
  api: CheckoutApi,
  paymentMethod: string,
  values: Record<string, string>,
  onCreated: (instrumentId: string) => void,
): Promise<void> {
  const parameters = Object.entries(values).flatMap(([name, value]) => (value ? { name, value } : []));
  try {
    // An earlier one with the same values would be a duplicate.
    const earlier = (await api.paymentMethods('gross')).find(({ id }) => id === paymentMethod)?.instruments ?? [];
    for (const { id } of earlier.filter(({ isSaved }) => !isSaved))
      await api.list({ method: 'DELETE', path: ['payment-instruments', id], ignoresAnswer: true }).catch(() => {});
    const [created] = await api.list<{ id: string }>({
      method: 'POST',
      path: ['payment-instruments'],
      body: { paymentMethod, parameters },
    });
    onCreated(created!.id);
    await api.setPayment(created!.id);
  } catch (error) {
    throw withoutValues(toIcmError(error), values);
  }
}
