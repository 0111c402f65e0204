import { IcmError, toIcmError } from '../errors.js';
import { type Envelope, parseFeedback } from '../http/feedback.js';
import type { CostCenterChoice } from './basket-state.js';
import type { BasketStore } from './basket-store.js';
import type { BasketTurn } from './basket-turns.js';

/**
 * Books the basket to a cost centre. Until that has succeeded, `store.costCenterChoice` keeps the checkout from ordering.
 * @throws {IcmError} unless the basket then has it.
 */
export async function chooseCostCenter(store: BasketStore, id: string, origin?: unknown): Promise<void> {
  const basketId = store.basket?.id;
  if (!basketId) throw new IcmError('refused', 'There is no basket to book to a cost center.');
  const choice: CostCenterChoice = { id, basketId, status: 'saving' };
  const save = async (turn: BasketTurn): Promise<void> => {
    // Arrow keys pass many on their way.
    if (store.costCenterChoice !== choice) return;
    const request = turn.api.send<Envelope<unknown>>({ method: 'PATCH', path: [basketId], body: { costCenter: id } });
    const answer = await request.catch(toIcmError);
    await turn.read();
    // A refusal may come with status 200, and an answer may be lost.
    if (store.basket?.costCenter === id) return void (choice.status = 'saved');
    if (answer instanceof IcmError) throw answer;
    const feedback = parseFeedback(answer.errors);
    throw store.error ?? new IcmError('refused', 'ICM did not take the cost center.', { feedback });
  };
  store.noteCostCenter(choice);
  try {
    await store.takeTurn(save, origin);
  } catch (error) {
    Object.assign(choice, { status: 'failed', error });
    throw error;
  } finally {
    if (store.costCenterChoice === choice) store.noteCostCenter(choice);
  }
}
