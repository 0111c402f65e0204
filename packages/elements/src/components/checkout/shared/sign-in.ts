import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { needCode } from '../../../runtime/code.js';

const importLogin = (): Promise<unknown> => import('../../account/login/define.js');

/** The sign-in form, whose code only those load who are shown it. */
export function signInForm(host: ReactiveElement): TemplateResult {
  needCode(importLogin, () => host.requestUpdate());
  return html`<icm-login part="login"></icm-login>`;
}
