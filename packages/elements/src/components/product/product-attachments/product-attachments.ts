import type { Product } from '@icm-elements/core';
import { css, html, nothing } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { DOWNLOAD, icon } from '../../../ui/icons.js';
import { FieldElement } from '../shared/field-element.js';
import { productAttachmentsTexts } from './product-attachments.texts.js';

/**
 * Download links for the product's manuals and data sheets. Browsers save a file only from the page's own origin, so
 * one from elsewhere opens in a new tab.
 *
 * @tag icm-product-attachments
 * @block
 * @csspart link - One link.
 * @csspart description - The text under it.
 * @csspart message - Says that they could not be loaded.
 * @cssstate empty - The product has none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product-attachments sku="A-100"></icm-product-attachments>
 */
export class IcmProductAttachments extends FieldElement<'details'> {
  static override styles = [
    baseStyles,
    controlStyles,
    css`
      :host {
        position: relative;
        display: block;
      }
      ul {
        display: grid;
        gap: 0.75em;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      a {
        display: inline-flex;
        gap: 0.5em;
        align-items: center;
        min-height: 24px;
        overflow-wrap: anywhere;
        text-underline-offset: 0.2em;
      }
      .muted {
        display: block;
        padding-inline-start: 2em;
        font-size: 0.875em;
      }
    `,
  ];

  protected readonly field = 'details';
  protected override readonly explainsFailure = true;

  protected renderField({ attachments }: Product): unknown {
    const t = translator(productAttachmentsTexts, this.product.language);
    const items = attachments.map(
      ({ name, description, url }) => html`<li>
        <a part="link" href=${url} download target="_blank" rel="noopener">${icon(DOWNLOAD)}${name}<span class="unseen">(${t('opensInNewTab')})</span></a>
        ${description ? html`<span class="muted" part="description">${description}</span>` : nothing}
      </li>`,
    );
    return items.length ? html`<ul role="list">${items}</ul>` : nothing;
  }
}
