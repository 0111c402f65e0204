import { css, html, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Dialog, STAY } from '../../../ui/dialog.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { basketButtonTexts } from '../../basket/basket-button/basket-button.texts.js';
import { CheckoutController } from '../shared/checkout-controller.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import { updateTabNote } from '../shared/tab-note.js';

/** The dialog that `checkout="inline"` opens. Its `<icm-checkout>` is a child, so that the page's styles and scripts reach it. */
export class IcmCheckoutDialog extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    dialogStyles,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: min(66em, 100%);
        max-width: none;
        max-height: calc(100% - 3em);
        border-radius: calc(var(--_radius) * 2);
        scroll-padding-block: 6em 2em;
      }
      .header {
        position: sticky;
        top: 0;
        z-index: 2;
        background: var(--icm-drawer-background, Canvas);
      }
      .content {
        --icm-sticky-top: 5.75em;
        padding: 1.5em 1.25em 2em;
      }
      @media (max-width: 68em), (max-height: 40em) {
        dialog {
          width: 100%;
          height: 100%;
          max-height: none;
          border-radius: 0;
        }
      }
      @media (min-width: 48em) {
        .header {
          padding-inline-start: 2em;
        }
        .content {
          padding-inline: 2em;
        }
      }
      /* A zoomed screen has no room for a fixed header. */
      @media (max-height: 30em) {
        .header {
          position: static;
        }
      }
    `,
  ];

  /** What goes away with it. */
  onDismiss?: () => void;

  readonly #checkout = new CheckoutController(this);
  readonly #dialog = new Dialog(this, () => {
    const { run } = this.#checkout.shared ?? {};
    // The shopper must see what becomes of their press.
    if (run?.activity === 'saving' || run?.activity === 'ordering') return STAY;
    run?.dismiss();
    updateTabNote({ dialogAt: undefined });
    return queueMicrotask(() => this.onDismiss?.());
  });

  protected override firstUpdated(): void {
    updateTabNote({ dialogAt: location.pathname });
    void this.#dialog.open();
  }

  protected override render(): TemplateResult {
    const t = translator([checkoutTexts, basketButtonTexts], this.#checkout.language);
    const content = (): TemplateResult => html`<div class="content"><slot name="checkout"></slot></div>`;
    return this.#dialog.render({ part: 'dialog', title: t('checkoutTitle'), closeLabel: t('close'), content });
  }
}
