import { css, html, nothing, type TemplateResult } from 'lit';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { skeleton } from '../../../ui/templates.js';
import { nameOf } from '../shared/customer-name.js';
import { customerTexts } from '../shared/customer.texts.js';
import { accountTexts } from './account.texts.js';

/**
 * Who is signed in, with a sign-out button. It is small enough for a header.
 *
 * @tag icm-account
 * @slot signed-out - Shown while nobody is signed in, such as a link to the sign-in page.
 * @slot signed-in - Shown beside the customer's name.
 * @csspart name - The person's name.
 * @csspart company - A business customer's company.
 * @csspart sign-out - The button.
 * @cssstate loading - It is not known yet who is here.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate signed-in - A customer is.
 * @cssstate failed - The customer could not be looked up. They can still sign out.
 * @example
 * <icm-account><a slot="signed-out" href="/sign-in">Sign in</a></icm-account>
 */
export class IcmAccount extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    css`
      :host {
        --_skeleton: 5em;
        position: relative;
        display: inline-flex;
        flex-wrap: wrap;
        gap: 0 0.75em;
        align-items: baseline;
      }
      [part='name'] {
        font-weight: 600;
      }
    `,
  ];

  readonly #session = new SessionController(this);
  #hasSignedOut = false;

  protected override render(): TemplateResult {
    const { status, language } = this.#session;
    const t = translator([accountTexts, customerTexts], language);
    this.setStates(status);
    this.#hasSignedOut &&= status === 'anonymous';
    return html`${this.#renderStatus()}<span class="unseen" role="status" tabindex="-1">${this.#hasSignedOut ? t('signedOut') : nothing}</span><slot></slot>`;
  }

  #renderStatus(): unknown {
    const { status, customer, page, language } = this.#session;
    const t = translator([accountTexts, customerTexts], language);
    if (status === 'loading') return skeleton;
    if (status === 'anonymous' || !page) return html`<slot name="signed-out"></slot>`;
    const company = customer?.isBusiness && customer.companyName;
    return html`
      ${customer ? html`<bdi part="name" translate="no">${nameOf(customer)}</bdi>` : html`<span class="muted">${t('accountUnavailable')}</span>`}
      ${company ? html`<bdi class="muted" part="company" translate="no">${company}</bdi>` : nothing}
      <slot name="signed-in"></slot>
      ${button(t('signOut'), { look: 'link', part: 'sign-out', onPress: () => this.#signOut() })}
    `;
  }

  async #signOut(): Promise<void> {
    void this.#session.page!.signOut();
    this.#hasSignedOut = true;
    await focusAfterUpdate(this, '[role=status]');
  }
}
