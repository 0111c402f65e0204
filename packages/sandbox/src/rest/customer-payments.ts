import type { Customer } from '../customers.js';
import { accountIdentifierOf, checkParameters, type Instrument, newInstrument } from '../payment/instruments.js';
import { offeredMethods } from '../payment/payments.js';
import type { Handler } from './basket-handlers.js';
import { bodyOf, type Call, listIn, routes } from './call.js';
import { forOwnKind, ownUri, underBothKinds } from './customers.js';
import { collection, plain } from './replies.js';

const forInstrument = (handle: (call: Call, instrument: Instrument, saved: Instrument[]) => Response): Handler =>
  forOwnKind(({ login }, call, request) => {
    const saved = call.accounts.instrumentsOf(login);
    const instrument = saved.find(({ id }) => id === request.param('instrument'));
    return instrument ? handle(call, instrument, saved) : plain(404, 'Not Found');
  });

const linkTo = (call: Call, { id, method }: Instrument): object => ({
  type: 'Link',
  uri: ownUri(call, 'payments', id),
  title: method.id,
});

function saveInstrument({ login }: Customer, call: Call): Response {
  const { name, parameters } = bodyOf<{ name?: unknown; parameters?: unknown }>(call) ?? {};
  const method = offeredMethods(call.switches).find(({ id, canBeSaved }) => id === name && canBeSaved);
  if (!method) return plain(400, 'Bad Request ({customer.payment.method_not_eligible.error})');
  const values = new Map(listIn(parameters).map(({ key, property }) => [key, property]));
  const [cause] = checkParameters(method, values, call.locale);
  if (cause) return plain(400, `Bad Request (${cause.message} {${cause.code}})`);
  const instrument = newInstrument('user', method, values);
  call.accounts.instrumentsOf(login).push(instrument);
  return Response.json(linkTo(call, instrument), { status: 201 });
}

export const customerPaymentRoutes = routes()
  .on(
    'GET',
    underBothKinds('payments'),
    forOwnKind(({ login }, call) =>
      Response.json(collection(call.accounts.instrumentsOf(login).map((each) => linkTo(call, each)))),
    ),
  )
  .on('POST', underBothKinds('payments'), forOwnKind(saveInstrument))
  .on(
    'GET',
    underBothKinds('payments/:instrument'),
    forInstrument((_, each) =>
      Response.json({
        type: 'Payment',
        name: each.method.id,
        id: each.id,
        accountIdentifier: accountIdentifierOf(each),
      }),
    ),
  )
  // A basket's payment with it stays until the client removes it, and can no longer be ordered.
  .on(
    'DELETE',
    underBothKinds('payments/:instrument'),
    forInstrument((call, instrument, saved) => {
      saved.splice(saved.indexOf(instrument), 1);
      return Response.json(linkTo(call, instrument));
    }),
  );
