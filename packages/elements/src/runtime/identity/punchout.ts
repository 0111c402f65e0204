import {
  enterPunchout,
  IcmError,
  productUrl,
  type Punchout,
  PUNCHOUT_PARAMETERS,
  type PunchoutTransfer,
  requestTransfer,
  type Session,
} from '@icm-elements/core';
import { refreshPage } from '../refresh.js';
import { logOnce } from '../report.js';
import type { IdentityProvider } from './provider.js';
import { tabVisit } from './punchout-visit.js';
import { takeParameters } from './take-parameters.js';

const OCI_FUNCTION_PARAMETERS = ['FUNCTION', 'PRODUCTID'];
/** Delivery is agreed in the procurement system, and quotes and notifications would lead out of it. */
const IN_VISIT = { shipment: false, addToQuote: false, addToNotification: false };
const CLOSED = { ...IN_VISIT, addToBasket: false, quantity: false, addToWishlist: false, addToOrderTemplate: false };

/** A buyer who comes from a procurement system, by OCI or cXML, and takes the basket back there. */
export function punchoutProvider(session: Session): IdentityProvider {
  const visit = tabVisit(session.shop.settings.channel);
  const ended = new IcmError(
    'sign-in-failed',
    'This tab’s punchout visit did not begin, or has ended. Start a new one from the procurement system.',
  );
  let isEntering = false;

  const isBuyerOf = ({ customerNo }: Punchout): boolean =>
    session.status !== 'anonymous' && (session.customer?.customerNo ?? customerNo) === customerNo;

  /** The visit, for as long as its buyer is the one signed in. */
  function current(): Punchout | undefined {
    const own = visit.read();
    return typeof own === 'object' && isBuyerOf(own) ? own : undefined;
  }

  /** Outside its visit, a tab's products would land in a basket that no requisition, or another one, gets. */
  function fixBasket(): void {
    if (isEntering) return;
    const latest = visit.readLatest();
    if (!visit.read() && latest && latest.customerNo === session.customer?.customerNo) visit.write(latest);
    const closedBy = visit.read() && !current() ? ended : undefined;
    if (closedBy !== session.closedBy) queueMicrotask(refreshPage);
    Object.assign(session, { fixedBasketId: current()?.basketId, closedBy });
  }
  session.subscribe(fixBasket);

  async function enter(): Promise<void> {
    const parameters = takeParameters([...PUNCHOUT_PARAMETERS, ...OCI_FUNCTION_PARAMETERS]);
    isEntering = true;
    visit.write('failed');
    try {
      visit.write(await enterPunchout(session, parameters));
    } finally {
      isEntering = false;
      fixBasket();
    }
    const [action, sku] = OCI_FUNCTION_PARAMETERS.map((name) => parameters.get(name)?.trim());
    if (action?.toUpperCase() === 'DETAIL' && sku) location.replace(productUrl(session.shop, sku));
    else if (action)
      logOnce('warn', 'Of OCI’s functions, only DETAIL with a PRODUCTID is served. Send the others to ICM.');
  }

  async function transfer(punchout: Punchout): Promise<void> {
    post(await requestTransfer(session, punchout));
    visit.forgetLatest();
  }

  return {
    async start() {
      const query = new URLSearchParams(location.search);
      if (query.has('HOOK_URL') || query.has('access-token')) return enter();
      fixBasket();
      if (session.closedBy) throw session.closedBy;
    },
    signOut() {
      visit.write(undefined);
      fixBasket();
    },
    get transfer() {
      const punchout = current();
      return punchout && ((): Promise<void> => transfer(punchout));
    },
    display: () => (session.closedBy ? CLOSED : current() && IN_VISIT),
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
  let isSent = false;
  form.addEventListener('formdata', () => (isSent = true));
  // After that, since a field named "submit" or "append" would hide the form's own.
  form.append(
    ...fields.map(({ name, value }) => Object.assign(document.createElement('input'), { type: 'hidden', name, value })),
  );
  submit();
  if (!isSent)
    throw new IcmError('refused', 'The frame may not post the cart. Add allow-forms to its sandbox attribute.');
}
