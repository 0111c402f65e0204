import { IcmError, toIcmError } from '../errors.js';
import { type Envelope, parseFeedback } from '../http/feedback.js';
import type { IcmRequest } from '../http/request.js';
import type { Session } from '../session/session.js';
import type { Shop } from '../shop.js';
import { captchaFor, captchaProof, type CaptchaRequest, type SolvedCaptcha } from './captcha.js';
import { callsOf } from './customer-calls.js';
import { mentions, refusalOf } from './refusals.js';

// Each call resolves to what became of it. It rejects only where ICM could not be asked, or failed.

export interface Reminder {
  email: string;
  firstName?: string;
  lastName?: string;
  /** To the security question. */
  answer?: string;
}

type WeakPassword = 'breaks-rules' | 'recently-used' | 'not-accepted';

async function send<Body>(shop: Shop, request: IcmRequest): Promise<Body> {
  const { locale, currency } = await shop.configure();
  return (await shop.client.send<Body>({ locale, currency, ...request })).body;
}

const weaknessIn = (refusal: IcmError): WeakPassword =>
  mentions(refusal, /PasswordRecentlyUsed/)
    ? 'recently-used'
    : mentions(refusal, /PasswordExpressionViolation/)
      ? 'breaks-rules'
      : 'not-accepted';

/** The captcha that the shop wants with a reminder, if any. */
export const reminderCaptcha = (shop: Shop): Promise<CaptchaRequest | undefined> => captchaFor(shop, 'forgotPassword');

/**
 * Asks for the mail with a link to set a new password. An unknown address gives `sent` too, and so does a mail that
 * failed, which only a known one can. `withheld` is what the shopper must not be told.
 */
export async function requestPasswordMail(
  shop: Shop,
  reminder: Reminder,
  captcha?: SolvedCaptcha,
): Promise<{ result: 'sent' | 'captcha-failed' | 'needs-answer'; withheld?: IcmError }> {
  try {
    await send(shop, {
      method: 'POST',
      path: ['security', 'reminder'],
      body: { answer: '', ...reminder },
      captcha: captcha && captchaProof(captcha),
      secrets: [reminder.answer ?? ''],
      ignoresAnswer: true,
    });
  } catch (thrown) {
    const error = toIcmError(thrown);
    if (error.status === 401) return { result: 'captcha-failed' };
    if (error.status === 500) return { result: 'sent', withheld: error };
    if (error.code !== 'refused') throw error;
    if (!reminder.answer && mentions(error, /missing/) && mentions(error, /answer|firstName|lastName/))
      return { result: 'needs-answer' };
    if (error.status === 400 && !reminder.answer) {
      const advice = 'If the shop has a security question, add with-security-question to <icm-password-reset>.';
      return {
        result: 'sent',
        withheld: new IcmError('refused', `ICM refused to send a password mail. ${advice}`, { status: 400 }),
      };
    }
  }
  return { result: 'sent' };
}

/** @param link The mail link's `uid` and `Hash`. */
export async function resetPassword(
  shop: Shop,
  link: { userId: string; code: string },
  password: string,
): Promise<'done' | 'link-expired' | 'link-invalid' | 'not-stored' | WeakPassword> {
  const body = { userID: link.userId, secureCode: link.code, password };
  const refusal = await refusalOf(
    send(shop, {
      method: 'POST',
      path: ['security', 'password'],
      body,
      secrets: [link.code, password],
      ignoresAnswer: true,
    }),
  );
  if (!refusal) return 'done';
  if (refusal.status === 403) return 'link-expired';
  if (refusal.status === 422) return 'not-stored';
  return refusal.status !== 400 || mentions(refusal, /(missing|invalid)_fields/) ? 'link-invalid' : weaknessIn(refusal);
}

async function putCredential(
  session: Session,
  name: string,
  body: Record<string, string>,
): Promise<IcmError | undefined> {
  const { customer, send } = await callsOf(session);
  const user = customer.isBusiness ? ['customers', '-', 'users', '-'] : ['privatecustomers', '-'];
  const secrets = name === 'password' ? Object.values(body) : [];
  const refusal = await refusalOf(
    send({ method: 'PUT', path: [...user, 'credentials', name], body, secrets, ignoresAnswer: true }),
  );
  if (refusal?.status === 401)
    throw new IcmError('invalid-token', 'ICM does not take the customer for signed in.', { status: 401 });
  return refusal;
}

/** `not-accepted` is also for a wrong current password, where ICM's reason cannot be read. */
export async function changePassword(
  session: Session,
  currentPassword: string,
  password: string,
): Promise<'done' | 'wrong-password' | WeakPassword> {
  const refusal = await putCredential(session, 'password', { password, currentPassword });
  if (!refusal) return 'done';
  if (mentions(refusal, /currentPassword/)) return 'wrong-password';
  const weakness = weaknessIn(refusal);
  return weakness === 'not-accepted' && refusal.feedback.some(({ paths }) => paths.includes('password'))
    ? 'breaks-rules'
    : weakness;
}

export async function changeLogin(session: Session, login: string): Promise<'done' | 'not-accepted'> {
  return (await putCredential(session, 'login', { login })) ? 'not-accepted' : 'done';
}

/** @param link The mail link's `PersonalDataRequestID` and `Hash`. */
export async function confirmDataRequest(
  shop: Shop,
  { id, hash }: { id: string; hash: string },
): Promise<'confirmed' | 'repeated' | 'unknown' | 'wrong-hash'> {
  // Dots would climb the URL's path.
  if (/^\.*$/.test(id)) return 'unknown';
  try {
    const { infos } = await send<Envelope<unknown>>(shop, {
      method: 'PUT',
      path: ['gdpr-requests', id, 'confirmations'],
      api: 'gdpr',
      body: { hash },
      secrets: [hash],
    });
    const [info] = parseFeedback(infos);
    // ICM's reference and the PWA name different codes for a first confirmation.
    const code = info?.causes[0]?.code ?? info?.code;
    return !code || /\.(confirmed|confirmation)\.info$/.test(code) ? 'confirmed' : 'repeated';
  } catch (error) {
    const { status } = error as IcmError;
    if (status === 404) return 'unknown';
    if (status === 422) return 'wrong-hash';
    throw error;
  }
}
