import type { Envelope } from '../http/feedback.js';
import type { Shop } from '../shop.js';
import { isTrue, type WireBoolean } from '../util/wire.js';

export interface CaptchaRequest {
  /** Of reCAPTCHA. */
  version: 2 | 3;
  siteKey?: string;
  action: string;
}

export type SolvedCaptcha = CaptchaRequest & { token: string };

interface WireCaptchaSettings {
  captcha?: Partial<Record<string, WireBoolean>>;
  services?: Partial<Record<string, { runnable?: WireBoolean; SiteKey?: string }>>;
}

/** The captcha that the shop wants with a form, if any. @param topic ICM's name for the form, such as `register`. */
export async function captchaFor({ client }: Shop, topic: string): Promise<CaptchaRequest | undefined> {
  const { captcha, services } =
    (await client.send<Envelope<WireCaptchaSettings>>({ path: ['configurations'], api: 'configuration' })).body.data ??
    {};
  const serviceOf = (version: number): NonNullable<typeof services>[string] =>
    services?.[`ReCaptchaV${version}ServiceDefinition`];
  const version = ([3, 2] as const).find((each) => isTrue(serviceOf(each)?.runnable));
  return version && isTrue(captcha?.[topic])
    ? { version, siteKey: serviceOf(version)!.SiteKey, action: topic }
    : undefined;
}

/** ICM needs a second pair in either version. */
export const captchaProof = ({ version, token, action }: SolvedCaptcha): string =>
  version === 3 ? `recaptcha_token=${token} action=${action}` : `g-recaptcha-response=${token} foo=bar`;
