import {
  enterPunchout,
  type Punchout,
  PUNCHOUT_PARAMETERS,
  type PunchoutTransfer,
  requestTransfer,
  type Session,
} from '@icm-elements/core';
import { stored } from '../storage.js';
import type { IdentityProvider } from './provider.js';
import { takeParameters } from './take-parameters.js';

/** A buyer who comes from a procurement system, by OCI or cXML, and takes the basket back there. */
export function punchoutProvider(session: Session): IdentityProvider {
  // Not per tab: a product opened in a new one belongs to the same visit.
  const visit = stored<Punchout>('localStorage', `punchout:${session.shop.settings.channel}`);
  let isEntering = false;

  /** The visit, for as long as its buyer is the one signed in. */
  const current = (): Punchout | undefined => {
    const punchout = visit.read();
    const { status, customer } = session;
    return status !== 'anonymous' && (customer?.customerNo ?? punchout?.customerNo) === punchout?.customerNo
      ? punchout
      : undefined;
  };
  const fixBasket = (): void => {
    if (!isEntering) session.fixedBasketId = current()?.basketId;
  };
  session.subscribe(fixBasket);

  return {
    async start() {
      const query = new URLSearchParams(location.search);
      if (query.has('HOOK_URL') || query.has('access-token')) {
        isEntering = true;
        visit.write(undefined);
        visit.write(
          await enterPunchout(session, takeParameters(PUNCHOUT_PARAMETERS)).finally(() => (isEntering = false)),
        );
      }
      fixBasket();
    },
    signOut: () => visit.write(undefined),
    get transfer() {
      const punchout = current();
      return punchout && (async (): Promise<void> => post(await requestTransfer(session, punchout)));
    },
    // Delivery is agreed in the procurement system, and quotes and notifications would lead out of it.
    display: () => current() && { shipment: false, addToQuote: false, addToNotification: false },
  };
}

function post({ url, fields }: PunchoutTransfer): void {
  const form = Object.assign(document.createElement('form'), {
    method: 'post',
    action: url,
    acceptCharset: 'utf-8',
    hidden: true,
  });
  document.body.append(form);
  const submit = form.submit.bind(form);
  // After that, since a field named "submit" or "append" would hide the form's own.
  form.append(
    ...fields.map(({ name, value }) => Object.assign(document.createElement('input'), { type: 'hidden', name, value })),
  );
  submit();
}
