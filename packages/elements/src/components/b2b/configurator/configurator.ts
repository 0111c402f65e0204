import { type ConfiguratorState, tactonProductOf } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import { button } from '../../../ui/button.js';
import { choicesStyles } from '../../../ui/choices.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { CHECK, WARNING } from '../../../ui/icons.js';
import { liveMessage } from '../../../ui/message.js';
import { notice } from '../../../ui/notice.js';
import { retryButton } from '../../../ui/retry-button.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { detailsStyles } from '../../account/shared/details.styles.js';
import { signInForm } from '../../checkout/shared/sign-in.js';
import { styles } from './configurator.styles.js';
import { configuratorTexts } from './configurator.texts.js';
import { Configuring } from './configuring.js';
import { idOf, renderMembers } from './parameter-views.js';

type Translate = ReturnType<typeof translator<typeof configuratorTexts>>;

/**
 * Configures a product in Tacton CPQ, step by step, and requests a proposal for it. It shows nothing for a SKU that
 * `tacton-products` does not map, and offers a visitor the sign-in. Needs the `tacton` [toggle](../guides/features.md#tacton).
 *
 * @tag icm-configurator
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @slot requested - Replaces the thanks.
 * @fires icm-error - Tacton failed, or a setting is missing.
 * @csspart steps - The list of steps.
 * @csspart group - A group of parameters.
 * @csspart parameter - A parameter with its label.
 * @csspart option - A choice that looks like a button.
 * @csspart picture - The picture of what is chosen.
 * @csspart conflict - What a choice would change, with the buttons to accept or discard it.
 * @csspart summary - The bill of materials.
 * @csspart submit - The button that requests the proposal.
 * @csspart message - What went wrong.
 * @cssstate busy - Tacton is being asked.
 * @cssstate conflict - A choice waits to be accepted or discarded.
 * @cssstate requested - Tacton has the request.
 * @cssstate in-doubt - Its answer to the request was lost.
 * @example
 * <icm-configurator sku="NO-PRICE"></icm-configurator>
 */
export class IcmConfigurator extends ProductElement {
  static override styles = [detailsStyles, selectStyles, choicesStyles, styles];

  readonly #feature = new FeatureController(this, 'tacton');
  readonly #session = new SessionController(this);
  #work?: Configuring;
  /** Whose work it is, and on what. */
  #subject?: string;

  get #t(): Translate {
    return translator(configuratorTexts, this.#feature.language);
  }

  protected override render(): unknown {
    const { shop } = this.#feature;
    const product = shop && tactonProductOf(shop, this.product.context?.sku ?? '');
    const { status, page } = this.#session;
    const subject = product && status === 'signed-in' ? `${page!.session.epoch} ${product}` : undefined;
    if (subject !== this.#subject) this.#work = undefined;
    this.#subject = subject;
    const work = subject ? (this.#work ??= new Configuring(this, shop!.settings, product!)) : undefined;
    const { stage, conflict } = work?.configurator ?? {};
    this.setStates(
      work?.isBusy && 'busy',
      conflict && 'conflict',
      (stage === 'requested' || stage === 'in-doubt') && stage,
    );

    if (shop && !shop.settings.tactonProducts)
      logOnce(
        'warn',
        '<icm-configurator> shows nothing, since no SKU is mapped. Set tacton-products, such as LIFT-1=tab/productId.',
      );
    if (!product) return nothing;
    if (work) return this.#renderWork(work);
    if (status === 'loading') return skeleton;
    return html`<slot name="signed-out"><p class="invitation">${this.#t('configuratorSignIn')}</p>${signInForm(this)}</slot>`;
  }

  #renderWork(work: Configuring): unknown {
    const t = this.#t;
    const { state, stage } = work.configurator;
    const onPress = (): void => {
      this.#work = undefined;
      this.requestUpdate();
      void focusAfterUpdate(this, '.configurator');
    };
    const more = button(t('configuratorRestart'), { look: 'outline', onPress });
    const failure = { symbol: WARNING, role: 'alert', more } as const;
    const email = this.#session.customer?.email;
    const views = {
      requested: () =>
        notice({
          symbol: CHECK,
          title: t('configuratorRequested'),
          hint: email && t('configuratorReplyTo', { email }),
          slot: 'requested',
          role: 'status',
          more,
        }),
      'in-doubt': () => notice({ ...failure, title: t('configuratorInDoubt'), hint: t('configuratorInDoubtHint') }),
      spoilt: () => notice({ ...failure, title: t('configuratorSpoilt') }),
    };
    const unstarted = (): TemplateResult =>
      work.isBusy
        ? skeleton
        : notice({
            ...failure,
            title: t('configuratorUnavailable'),
            more: retryButton(this.#feature.language, { onPress }),
          });
    const content = !state
      ? unstarted()
      : stage === 'open' || stage === 'in-cart'
        ? this.#renderSteps(work, state)
        : views[stage]();
    return html`<div class="configurator" tabindex="-1">${content}</div>`;
  }

  #renderSteps(work: Configuring, { steps, members, parts }: ConfiguratorState): TemplateResult {
    const t = this.#t;
    const { trouble, configurator } = work;
    const { conflict } = configurator;
    const isFixed = configurator.stage !== 'open';
    const index = steps.findIndex(({ isCurrent }) => isCurrent);
    const [previous, current, next] = [steps[index - 1], steps[index], steps[index + 1]];
    const tabs = steps.map(
      ({ name, label, isCurrent, isAvailable }, place) =>
        html`<li><button type="button" aria-current=${isCurrent ? 'step' : nothing} ?disabled=${isFixed || !isAvailable} @click=${() => this.#goTo(work, name)}>${place + 1}. ${label}</button></li>`,
    );
    const fields = renderMembers(members, {
      language: this.#feature.language,
      drafts: work.drafts,
      conflict,
      invalid: trouble?.parameter?.name,
      onChoose: (parameter, value) => work.choose(parameter, value),
      below: (name) => (name === conflict?.name ? this.#renderConflict(work) : nothing),
    });
    const forward = next
      ? button(t('configuratorNext'), {
          part: 'button',
          isDisabled: !next.isAvailable,
          onPress: () => this.#goTo(work, next.name),
        })
      : button(t('configuratorRequest'), {
          part: 'button submit',
          isBusy: work.isRequesting,
          onPress: (event) => this.#request(work, event),
        });
    const message = trouble && { text: t(trouble.key, { name: trouble.parameter?.label ?? '' }), isError: true };
    return html`<ol class="steps" part="steps" role="list" aria-label=${t('configuratorSteps')}>${tabs}</ol>
      <div class="layout">
        <div class="step">
          ${keyed(current?.name, html`<fieldset id="step" class="step" tabindex="-1" aria-label=${current?.label ?? nothing} ?disabled=${isFixed || work.isRequesting}>${fields}</fieldset>`)}
          <div>
            <div class="buttons">
              ${previous && !isFixed ? button(t('configuratorBack'), { look: 'outline', onPress: () => this.#goTo(work, previous.name) }) : nothing}${forward}
            </div>
            ${liveMessage(message, { id: 'status', role: 'alert' })}
          </div>
        </div>
        ${parts.length ? this.#renderParts(parts) : nothing}
      </div>`;
  }

  #renderParts(parts: ConfiguratorState['parts']): TemplateResult {
    const rows = parts.map(
      ({ label, quantity }) =>
        html`<li><span>${label}</span><span class="muted">${quantity ? `× ${quantity.toLocaleString(this.#feature.language)}` : ''}</span></li>`,
    );
    return html`<aside part="summary" role="group" aria-labelledby="parts"><strong id="parts">${this.#t('configuratorParts')}</strong><ul role="list">${rows}</ul></aside>`;
  }

  /** It leaves the focus alone, since arrow keys choose each radio that they pass. */
  #renderConflict(work: Configuring): TemplateResult {
    const t = this.#t;
    const { name, changes } = work.configurator.conflict!;
    const settle = async (how: () => unknown): Promise<void> => {
      await how();
      this.requestUpdate();
      await focusAfterUpdate(this, `#${idOf(name)} :is(input:checked, .input)`);
    };
    return html`<div class="conflict" part="conflict" role="alert" tabindex="-1">
      <strong>${t('configuratorConflict')}</strong>
      <ul role="list">${changes.map(({ label, from, to }) => html`<li>${t('configuratorChange', { name: label, from, to })}</li>`)}</ul>
      <div class="buttons">
        ${button(t('configuratorAccept'), { isBusy: work.isBusy, onPress: () => settle(() => work.acceptConflict()) })}
        ${button(t('configuratorDiscard'), { look: 'outline', isBusy: work.isBusy, onPress: () => settle(() => work.configurator.discardConflict()) })}
      </div>
    </div>`;
  }

  async #goTo(work: Configuring, step: string): Promise<void> {
    await focusAfterUpdate(this, (await work.goTo(step)) ? '#step' : '.conflict, [aria-invalid=true]');
  }

  /** A double click on "Next" ends on this button. */
  async #request(work: Configuring, { detail }: MouseEvent): Promise<void> {
    if (detail > 1) return;
    await work.requestProposal(this.#session.page!.session);
    await focusAfterUpdate(this, '.notice, .conflict, [aria-invalid=true]');
  }
}
