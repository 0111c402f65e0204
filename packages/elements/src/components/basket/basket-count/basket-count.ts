import { css, html, type TemplateResult } from 'lit';
import { baseStyles } from '../../../ui/base.styles.js';
import { IcmElement } from '../../../base/icm-element.js';
import { figure, skeleton } from '../../../ui/templates.js';
import { unknownFigure } from '../shared/unknown-figure.js';
import { CountController } from '../shared/count-controller.js';

/**
 * The number of items in the basket, as inline text: the sum of all quantities, where a fraction counts as one.
 *
 * @tag icm-basket-count
 * @csspart count - The number.
 * @csspart skeleton - The placeholder while loading.
 * @cssstate loading - The basket is on its way.
 * @cssstate empty - The number is 0.
 * @cssstate failed - The basket could not be loaded.
 * @example
 * <a href="/cart">Cart (<icm-basket-count></icm-basket-count>)</a>
 */
export class IcmBasketCount extends IcmElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        --_skeleton: 1ch;
      }
    `,
  ];

  readonly #count = new CountController(this);

  protected override render(): TemplateResult {
    return html`${this.#renderCount()}<slot></slot>`;
  }

  #renderCount(): unknown {
    const { status, language, count } = this.#count;
    this.setStates(status);
    if (status === 'loading') return skeleton;
    return status === 'failed' ? unknownFigure(language) : figure(count.toLocaleString(language), 'count');
  }
}
