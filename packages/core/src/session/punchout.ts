import { BasketApi } from '../basket/basket-api.js';
import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import { toList, type WireList } from '../util/wire.js';
import { requestGrant, requestPasswordGrant } from './grant.js';
import type { Session } from './session.js';

/** A visit from a procurement system, which gets the basket back in place of a checkout. */
export interface Punchout {
  customerNo: string;
  basketId: string;
  returnUrl: string;
  /** For cXML. Without it, the visit is OCI. */
  sid?: string;
}

/** What the browser must post to the procurement system. */
export interface PunchoutTransfer {
  url: string;
  fields: { name: string; value: string }[];
}

export const PUNCHOUT_PARAMETERS = ['sid', 'access-token', 'HOOK_URL', 'USERNAME', 'PASSWORD'];

const V2 = 'application/vnd.intershop.punchout.v2+json';
const CXML_V3 = 'application/vnd.intershop.punchout.cxml.v3+json';

/** Signs in from a procurement system's link. Nothing if the parameters are not one. */
export async function enterPunchout(session: Session, parameters: URLSearchParams): Promise<Punchout | undefined> {
  const [sid, accessToken, hookUrl, username, password] = PUNCHOUT_PARAMETERS.map((name) => parameters.get(name));
  const { shop, credentials } = session;
  if (accessToken === null && hookUrl === null) return undefined;
  // Whoever was here before, the link is for someone else, even if it turns out to be faulty.
  credentials.clear();
  if (hookUrl !== null) checkReturnUrl(hookUrl!);
  else if (!sid || !accessToken)
    throw new IcmError('refused', 'The cXML link needs both sid and access-token. Check the start page URL in ICM.');
  const grant = hookUrl
    ? await requestPasswordGrant(shop, username ?? '', password ?? '')
    : // A `+` in a token that was not encoded for the URL arrives as a space.
      await requestGrant(shop, { grant_type: 'refresh_token', refresh_token: accessToken!.replaceAll(' ', '+') });

  const { locale, currency } = await shop.configure();
  const send = async <Body>(request: IcmRequest): Promise<Body> =>
    (await shop.client.send<Body>({ ...request, locale, currency, token: grant.accessToken })).body;
  const { customerNo } = await send<{ customerNo: string }>({ path: ['customers', '-'] });
  const punchout = hookUrl
    ? { customerNo, returnUrl: hookUrl, basketId: (await new BasketApi(shop, send, 'net').create()).id }
    : await readCxmlSession(send, customerNo, sid!);
  session.fixedBasketId = punchout.basketId;
  await session.signIn(grant, { keepsBasket: false });
  return punchout;
}

async function readCxmlSession(
  send: <Body>(request: IcmRequest) => Promise<Body>,
  customerNo: string,
  sid: string,
): Promise<Punchout> {
  type Wire = { basketId: string; returnURL: string };
  const path = ['customers', customerNo, 'punchouts', 'cxml1.2', 'sessions', sid];
  // ICM knows the newer media type from 12.2 on.
  const wire = await send<Wire & { data?: Wire }>({ path, accept: CXML_V3 }).catch((error: IcmError) =>
    error.code === 'refused' ? send<Wire & { data?: Wire }>({ path, accept: V2 }) : Promise.reject(error),
  );
  const { basketId, returnURL } = wire.data ?? wire;
  checkReturnUrl(returnURL);
  return { customerNo, sid, basketId, returnUrl: returnURL };
}

function checkReturnUrl(url: string): void {
  if (/^https?:\/\//i.test(url)) return;
  throw new IcmError(
    'refused',
    'The procurement system’s return address is no http(s) URL. Check HOOK_URL or BrowserFormPost there.',
  );
}

export async function requestTransfer(
  { credentials }: Session,
  { customerNo, sid, basketId, returnUrl }: Punchout,
): Promise<PunchoutTransfer> {
  const base = ['customers', customerNo, 'punchouts'];
  if (sid) {
    const value = await credentials.send<string>({
      method: 'POST',
      path: [...base, 'cxml1.2', 'transfer'],
      query: { sid },
      accept: 'text/xml',
    });
    return { url: returnUrl, fields: [{ name: 'cXML-urlencoded', value }] };
  }
  const request: IcmRequest = { method: 'POST', path: [...base, 'oci5', 'transfer'], query: { basketId }, accept: V2 };
  const { data } = await credentials.send<{ data?: WireList<{ name: string; value: string }> }>(request);
  return { url: returnUrl, fields: toList(data) };
}
