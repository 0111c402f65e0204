import type { AddressInput } from '../address/address.js';
import { toCustomerAddress } from '../address/customer-address.js';
import { type IcmError, toIcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Session } from '../session/session.js';
import { readShopOptions } from '../shop-options.js';
import { toList, type WireList } from '../util/wire.js';
import { captchaProof, type SolvedCaptcha } from './captcha.js';
import { sendAsVisitor } from './customer-calls.js';
import { setSubscribed } from './newsletter.js';
import { mentions, refusalOf } from './refusals.js';

export interface Applicant {
  email: string;
  /** None for the session's `newcomer`, whom their identity provider signs in. */
  password?: string;
  /** It also names the person, and their company. */
  address: AddressInput;
  isBusiness: boolean;
  taxId?: string;
  wantsNewsletter?: boolean;
}

/** `created`: the customer exists, but could not be signed in. */
export type Registered = 'signed-in' | 'awaits-approval' | 'created';

/** `not-accepted`: ICM's reason is unknown, as where CORS hides its headers. */
export type RegistrationRefusal =
  | 'login-taken'
  | 'maybe-taken'
  | 'bad-login'
  | 'weak-password'
  | 'bad-details'
  | 'captcha-failed'
  | 'not-allowed'
  | 'not-accepted';

type Proof = { login: string; password?: string } | { idToken: string };

/** The PWA's rule. ICM does not tell its own. */
export const isSoundPassword = (password: string): boolean => /^(?=.*\d)(?=.*\p{L})\S{7,}$/u.test(password);

function reasonFor(refusal: IcmError, hadCaptcha: boolean): RegistrationRefusal {
  if (mentions(refusal, /not_unique|already_exists/)) return 'login-taken';
  if (mentions(refusal, /login\.not_acceptable/)) return 'bad-login';
  if (mentions(refusal, /password\.invalid/)) return 'weak-password';
  if (mentions(refusal, /(missing|invalid)_fields/)) return 'bad-details';
  if (refusal.status === 409) return 'maybe-taken';
  if (refusal.status === 400) return 'not-accepted';
  return hadCaptcha && [401, 403].includes(refusal.status!) ? 'captcha-failed' : 'not-allowed';
}

/** `randomUUID` is missing on pages without HTTPS. */
const newCustomerNo = (): string =>
  [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, '0')).join('');

/** One person's way to an account. However often it is sent, it creates one customer. */
export class Registration {
  /** What went wrong beside the result: ICM's refusal, or why the sign-in failed. */
  error?: IcmError;
  /** The account stands without the newsletter. */
  newsletterError?: IcmError;
  readonly #session: Session;
  readonly #signIn: (proof: Proof) => Promise<void>;
  /** The same for each try, since ICM refuses a number that it has. */
  readonly #customerNo = newCustomerNo();
  /** The last try that has, or may have, created the customer. */
  #sent?: { proof: Proof; isCreated?: boolean; newsletterTo?: string };

  constructor(session: Session, signIn: (proof: Proof) => Promise<void>) {
    this.#session = session;
    this.#signIn = signIn;
  }

  /**
   * @param solveCaptcha Resolves to nothing if none is needed, and to `false` if it was not solved.
   * @throws {IcmError} if ICM could not be asked, or it is not known what it did.
   */
  async send(
    applicant: Applicant,
    solveCaptcha?: () => Promise<SolvedCaptcha | false | undefined>,
  ): Promise<Registered | RegistrationRefusal> {
    const earlier = await this.resume();
    if (earlier) return earlier;
    const { shop, newcomer } = this.#session;
    const { general } = await readShopOptions<{ general: { customerTypeForLoginApproval?: WireList<string> } }>(shop);
    const captcha = await solveCaptcha?.();
    if (captcha === false) return 'captcha-failed';
    const { email, password, isBusiness, wantsNewsletter } = applicant;
    const attempt = {
      proof: newcomer ? { idToken: newcomer.idToken } : { login: email, password },
      newsletterTo: wantsNewsletter ? email : undefined,
    };
    try {
      this.error = await refusalOf(this.#create(applicant, captcha));
    } catch (error) {
      this.#sent = attempt;
      const found = await this.resume();
      if (found) return found;
      throw error;
    }
    if (this.error) return reasonFor(this.error, Boolean(captcha));
    this.#sent = { ...attempt, isCreated: true };
    await this.#subscribe();
    const isHeld = toList(general?.customerTypeForLoginApproval).includes(isBusiness ? 'SMB' : 'PRIVATE');
    return isHeld ? 'awaits-approval' : (await this.resume())!;
  }

  /** Signs in the customer whom an earlier try has created, which is also the only way to learn whether it has. */
  async resume(): Promise<Registered | undefined> {
    const sent = this.#sent;
    this.error = undefined;
    if (!sent) return undefined;
    const error = await this.#signIn(sent.proof).then(() => undefined, toIcmError);
    if (!error || error.code === 'not-approved') {
      await this.#subscribe();
      return error ? 'awaits-approval' : 'signed-in';
    }
    if (!sent.isCreated && error.transient) throw error;
    if (!sent.isCreated) return undefined;
    this.error = error;
    return 'created';
  }

  async #create({ email, password, address, isBusiness, taxId }: Applicant, captcha?: SolvedCaptcha): Promise<void> {
    const { shop, newcomer } = this.#session;
    const { locale: preferredLanguage } = await shop.configure();
    const { firstName, lastName, phone: phoneHome, company: companyName } = address;
    const person = { firstName, lastName, email, phoneHome, preferredLanguage };
    const login = { ...(isBusiness ? { user: person } : person), credentials: { login: email, password } };
    const body = {
      ...(isBusiness
        ? { type: 'SMBCustomer', companyName, taxationID: taxId || undefined }
        : { type: 'PrivateCustomer' }),
      ...(newcomer ? { userId: newcomer.userId } : login),
      customerNo: this.#customerNo,
      address: toCustomerAddress(address),
    };
    await this.#send({
      method: 'POST',
      path: [isBusiness ? 'customers' : 'privatecustomers'],
      body,
      token: newcomer?.idToken,
      isBearer: Boolean(newcomer),
      captcha: captcha && captchaProof(captcha),
      secrets: [password ?? ''],
      ignoresAnswer: true,
    });
  }

  /** The PWA subscribes a guest, and the reference wants a token. So what fails is tried again after the sign-in. */
  async #subscribe(): Promise<void> {
    const sent = this.#sent!;
    if (!sent.newsletterTo) return;
    const send = this.#session.status === 'signed-in' ? sendAsVisitor(this.#session) : this.#send;
    this.newsletterError = await setSubscribed(send, sent.newsletterTo, true).then(() => undefined, toIcmError);
    if (!this.newsletterError) sent.newsletterTo = undefined;
  }

  readonly #send = async <Body>(request: IcmRequest): Promise<Body> => {
    const { shop } = this.#session;
    const { locale, currency } = await shop.configure();
    return (await shop.client.send<Body>({ locale, currency, ...request })).body;
  };
}
