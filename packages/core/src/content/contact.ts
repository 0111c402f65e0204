import { captchaProof, type SolvedCaptcha } from '../account/captcha.js';
import { callsOf } from '../account/customer-calls.js';
import { readPerson } from '../account/person.js';
import { type IcmError, toIcmError } from '../errors.js';
import type { Session } from '../session/session.js';
import type { Shop } from '../shop.js';
import { track, type Tracked } from '../util/tracked.js';
import { toList, type WireList } from '../util/wire.js';

export interface ContactMessage {
  name: string;
  email: string;
  phone: string;
  /** The number of the order that it is about. */
  order?: string;
  subject: string;
  comment: string;
}

export interface ContactOutcome {
  /** `in-doubt`: it may have arrived. `failed`: it has not. */
  result: 'sent' | 'captcha-failed' | 'refused' | 'failed' | 'in-doubt';
  /** The field that ICM has named in its refusal. */
  field?: keyof ContactMessage;
  error?: IcmError;
}

const FIELDS = ['name', 'email', 'phone', 'order', 'subject', 'comment'] as const;
/** ICM answers 500 when the mail fails. Other such statuses come from a gateway, which may have passed the request on. */
const NOT_SENT = [429, 500, 503];

export const listContactSubjects = ({ anonymous }: Shop): Tracked<string[]> =>
  anonymous.catalog.cached('contact subjects', async () => {
    const { elements } = await anonymous.catalog.read<{ elements?: WireList<{ subject?: string }> }>(['contact']);
    return [...new Set(toList(elements).flatMap(({ subject }) => subject || []))];
  });

/** The signed-in customer's, which the session does not hold. */
export const readOwnPhone = (session: Session): Tracked<string | undefined> =>
  track((async () => (await readPerson(await callsOf(session))).phoneHome)());

/** Sends it once. It rejects only if the shop's configuration cannot be read, and then nothing was sent. */
export async function sendContactMessage(
  shop: Shop,
  message: ContactMessage,
  captcha?: SolvedCaptcha,
): Promise<ContactOutcome> {
  const { locale, currency } = await shop.configure();
  const body = Object.fromEntries(FIELDS.map((name) => [name, message[name]?.trim() || undefined]));
  try {
    await shop.client.send({
      method: 'POST',
      path: ['contact'],
      locale,
      currency,
      body,
      captcha: captcha && captchaProof(captcha),
      ignoresAnswer: true,
    });
    return { result: 'sent' };
  } catch (thrown) {
    const error = toIcmError(thrown);
    if (error.status === 401) return { result: 'captcha-failed' };
    if (error.transient) return { result: NOT_SENT.includes(error.status!) ? 'failed' : 'in-doubt', error };
    const named = error.feedback.flatMap(({ paths }) => paths);
    const field = FIELDS.find((name) => named.some((path) => path.endsWith(name)));
    return { result: error.status === 400 ? 'refused' : 'failed', field, error };
  }
}
