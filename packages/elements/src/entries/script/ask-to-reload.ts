import type { IcmError } from '@icm-elements/core';
import { pageLanguage, translator } from '../../runtime/language/translate.js';
import { pagePart } from '../../runtime/runtime.js';
import { RELOAD_ADVICE } from '../../runtime/server-state/detect.js';
import { failureTexts } from '../../ui/failure.texts.js';

/**
 * Tells the shopper in the place of an element whose code is gone, or whose server-rendered controls they have tried in
 * vain. One message serves the page. It stands in a shadow root, which the element replaces if the code comes after all.
 */
export function askToReload(element: Element, { code }: IcmError): void {
  const message = pagePart('own reload advice', () =>
    Object.assign(document.createElement('span'), { id: RELOAD_ADVICE, role: 'alert' }),
  );
  const isTried = element.shadowRoot && element.matches(':focus-within,:hover');
  if (!isTried && (code !== 'code-gone' || message.isConnected || element.checkVisibility?.() === false)) return;
  message.textContent = translator(failureTexts, pageLanguage())('reloadPage');
  // A placeholder may be an element that cannot have one.
  if (!element.shadowRoot && element.localName.includes('-'))
    element.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
  (element.shadowRoot ?? element).prepend(message);
}
