import type { Settings } from '@icm-elements/core';
import { html } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import { checkoutTexts } from '../shared/checkout.texts.js';

/** The links open a new tab, so that nothing typed is lost. */
export function termsLabel({ termsUrl, privacyUrl }: Settings, language: string): unknown[] {
  const t = translator(checkoutTexts, language);
  const link = (url: string | undefined, text: string): unknown =>
    url ? html`<a href=${url} target="_blank" rel="noopener">${text}</a>` : text;
  const links = new Map([
    ['{terms}', link(termsUrl, t('termsLink'))],
    ['{privacy}', link(privacyUrl, t('privacyLink'))],
  ]);
  if (!termsUrl)
    logOnce(
      'warn',
      'The checkout asks shoppers to accept terms that it cannot link to. Set terms-url and privacy-url.',
    );
  return t('acceptTerms')
    .split(/(\{\w+\})/)
    .map((piece) => links.get(piece) ?? piece);
}
