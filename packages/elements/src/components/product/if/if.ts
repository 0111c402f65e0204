import { css, html, type TemplateResult } from 'lit';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { FieldPathController } from '../../../base/product/field-path-controller.js';
import { ProductController } from '../../../base/product/product-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { logOnce } from '../../../runtime/report.js';

/**
 * Shows its content if a [field of the context](product-context.md#fields) has a value, or a feature toggle is on.
 * With both, both must hold. While a field is loading, or if it failed to load, neither branch shows.
 *
 * @tag icm-if
 * @slot - Shown if the condition holds.
 * @slot else - Shown if it does not.
 * @cssstate true - The condition holds.
 * @cssstate false - It does not.
 * @example
 * <icm-if sku="E-500" field="stock.inStock" not>Back soon.</icm-if>
 */
export class IcmIf extends ProductElement {
  static override styles = css`
    /* Until it has decided it needs a box, or it would never be seen to near the viewport. */
    :host(:is(:state(true), :state(false)):not([hidden])) {
      display: contents;
    }
    slot[hidden] {
      display: none;
    }
  `;

  /** @internal */
  static isContainer = true;

  /** A dotted path, such as `price.list`. Empty lists, 0, `false` and empty text count as no value. `!` before it negates. */
  @property() field?: string;

  /** Compares the field with this text instead. */
  @property() equals?: string;

  /** A name from the `features` setting. `!` before it negates. */
  @property() feature?: string;

  /** Negates the whole condition. */
  @property({ type: Boolean }) not = false;

  readonly #shop = new ShopController(this);
  readonly #field = new FieldPathController(
    this,
    () => this.product.context,
    () => (this.field ? withoutNegation(this.field) : undefined),
  );

  protected override createProductController(): ProductController {
    return new ProductController(this, { isOptional: () => !this.field });
  }

  protected override willUpdate(): void {
    if (!this.field && !this.feature)
      logOnce(
        'warn',
        '<icm-if> has no condition. Give it a field or a feature attribute, and an end tag: HTML ignores "/>".',
      );
  }

  protected override render(): TemplateResult {
    const verdicts = [
      ...(this.field ? [negate(this.#testField(), this.field)] : []),
      ...(this.feature ? [negate(this.#testFeature(this.feature), this.feature)] : []),
    ];
    // Without a condition it is most likely a self-closed tag, which has swallowed all that follows it.
    const holds = verdicts.includes(undefined) ? undefined : !verdicts.length || verdicts.every(Boolean) !== this.not;
    this.setStates(holds !== undefined && String(holds));
    return html`<slot ?hidden=${holds !== true}></slot><slot name="else" ?hidden=${holds !== false}></slot>`;
  }

  #testFeature(feature: string): boolean | undefined {
    const { shop } = this.#shop;
    return shop?.features?.includes(withoutNegation(feature));
  }

  #testField(): boolean | undefined {
    const { context } = this.product;
    const { path } = this.#field;
    if (!context || !path || path.isLoading(context) || path.isUnknown(context)) return undefined;
    const value = path.read(context);
    if (this.equals != null)
      return [value].flat().some((each) => typeof each !== 'object' && `${each as string}` === this.equals);
    return Array.isArray(value) ? value.some(Boolean) : Boolean(value);
  }
}

const withoutNegation = (text: string): string => text.replace(/^\s*!/, '').trim();

const negate = (verdict: boolean | undefined, text: string): boolean | undefined =>
  verdict === undefined ? undefined : verdict !== /^\s*!/.test(text);
