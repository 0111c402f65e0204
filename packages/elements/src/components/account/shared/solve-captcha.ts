import { captchaFor, IcmError, type Shop, type SolvedCaptcha } from '@icm-elements/core';
import type { CaptchaHook } from '../../../runtime/settings/config.js';

/**
 * Asks the page for the token, if the shop wants a captcha with this form. Resolves to `false` if the page gives none.
 * @param hook The element's own, which comes before the page's.
 */
export async function solveCaptcha(
  shop: Shop,
  topic: string,
  hook: CaptchaHook | undefined = globalThis.icmElementsConfig?.captcha,
): Promise<SolvedCaptcha | false | undefined> {
  const wanted = await captchaFor(shop, topic);
  if (!wanted) return undefined;
  if (!hook)
    throw new IcmError(
      'missing-setting',
      `The shop wants a captcha with its ${topic} form. Set icmElementsConfig.captcha to a function that gives its token.`,
    );
  const token = await (async () => hook(wanted))().catch(() => '');
  // Anything else could not stand in a header.
  return /^[!-~]+$/.test(token ?? '') && { ...wanted, token };
}
