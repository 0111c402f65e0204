import { confirmDataRequest, track, type Tracked } from '@icm-elements/core';
import { css, html, isServer, nothing, type TemplateResult } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { pagePart } from '../../../runtime/runtime.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { CHECK, WARNING } from '../../../ui/icons.js';
import { notice, type NoticeOptions } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { type MailLink, takeMailLink } from '../shared/mail-link.js';
import { selfServiceTexts } from '../shared/self-service.texts.js';
import { dataRequestConfirmTexts } from './data-request-confirm.texts.js';

const TEXTS = {
  confirmed: 'dataConfirmed',
  repeated: 'dataRepeated',
  unknown: 'dataUnknown',
  'wrong-hash': 'dataWrongHash',
  'no-link': 'dataNoLink',
  failed: 'requestFailed',
} as const;

/** One request for each link, however many elements show it: a second would be told "already confirmed". */
const confirmations = (): WeakMap<MailLink, Tracked<keyof typeof TEXTS>> =>
  pagePart('own data confirmations', () => new WeakMap());

/**
 * Confirms a customer's request for their personal data, on the page that ICM's mail links to. See
 * [self-service](../guides/self-service.md).
 *
 * @tag icm-data-request-confirm
 * @block
 * @fires icm-error - ICM did not answer.
 * @csspart notice - The box.
 * @csspart message - What became of it.
 * @cssstate loading - ICM is being asked.
 * @cssstate confirmed - The request is confirmed now.
 * @cssstate repeated - It had been already.
 * @cssstate unknown - There is no such request, or it has expired.
 * @cssstate wrong-hash - The link is damaged.
 * @cssstate no-link - The page was opened without one.
 * @cssstate failed - ICM did not answer.
 * @example
 * <icm-data-request-confirm></icm-data-request-confirm>
 */
export class IcmDataRequestConfirm extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    noticeStyles,
    css`:host { --_skeleton: 14em; display: block; } strong { max-width: 28em; }`,
  ];

  readonly #shop = new FeatureController(this);

  protected override render(): TemplateResult {
    const t = translator([dataRequestConfirmTexts, selfServiceTexts], this.#shop.language);
    const link = isServer ? undefined : takeMailLink('PersonalDataRequestID');
    const state = isServer ? 'loading' : link ? this.#stateOf(link) : 'no-link';
    this.setStates(state);
    const retry = (): void => {
      confirmations().delete(link!);
      this.renderRoot.querySelector<HTMLElement>('.notice')!.focus();
      this.requestUpdate();
    };
    const outcome: NoticeOptions =
      state === 'loading'
        ? { more: skeleton }
        : {
            symbol: state === 'confirmed' || state === 'repeated' ? CHECK : WARNING,
            title: t(TEXTS[state]),
            more: state === 'failed' ? button(t('confirmAgain'), { look: 'outline', onPress: retry }) : nothing,
          };
    return html`${notice({ ...outcome, role: 'status', titlePart: 'message' })}<slot></slot>`;
  }

  #stateOf(link: MailLink): keyof typeof TEXTS | 'loading' {
    const { shop } = this.#shop;
    if (!link.hash) return 'wrong-hash';
    if (shop && !confirmations().has(link)) confirmations().set(link, track(confirmDataRequest(shop, link)));
    const confirmation = confirmations().get(link);
    const update = (): void => this.requestUpdate();
    if (confirmation?.status === 'loading') confirmation.then(update, update);
    if (confirmation?.error) report(confirmation.error, this);
    return confirmation?.value ?? (confirmation?.status === 'loading' ? 'loading' : 'failed');
  }
}
