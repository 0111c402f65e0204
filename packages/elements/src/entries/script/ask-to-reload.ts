import type { IcmError } from '@icm-elements/core';
import { pageLanguage } from '../../runtime/language/translate.js';
import { pagePart } from '../../runtime/runtime.js';
import { reloadAdvice } from '../../ui/failure.js';

/**
 * Tells the shopper in the place of an element whose code is gone. One element says it for the page. It uses a shadow
 * root, which the element would replace like a server's if the code came after all.
 */
export function askToReload(element: Element, error: IcmError): void {
  const text = reloadAdvice(error, pageLanguage());
  const asked = pagePart<{ element?: Element }>('own reload advice', () => ({}));
  if (!text || asked.element?.isConnected || element.shadowRoot) return;
  asked.element = element;
  const message = Object.assign(document.createElement('span'), { role: 'alert', textContent: text });
  element.attachShadow({ mode: 'open' }).append(message, document.createElement('slot'));
}
