import type { Configuration } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { selectStyles } from '../../../ui/select.styles.js';

/** The base of selects that choose among what the shop's configuration offers. With less than two, they show nothing. */
export abstract class SwitchElement extends IcmElement {
  static override styles = [baseStyles, controlStyles, selectStyles, css`:host { display: inline-block; }`];

  protected readonly feature = new FeatureController(this);
  /** They stay while the next shop's configuration loads, and so does the focus. */
  #offered: string[] = [];

  protected abstract get label(): string;

  protected abstract offeredIn(configuration: Configuration): string[];

  protected abstract renderOption(value: string, all: string[]): TemplateResult;

  protected abstract choose(value: string): unknown;

  /** Below the select. */
  protected renderMessage(): unknown {
    return nothing;
  }

  protected override render(): TemplateResult {
    const configuration = this.feature.shop?.configuration;
    const all = (this.#offered = configuration ? this.offeredIn(configuration) : this.#offered);
    const onChange = ({ target }: Event): unknown => this.choose((target as HTMLSelectElement).value);
    const select = html`<span class="select"><select part="select" aria-label=${this.label} @change=${onChange}>${all.map((value) => this.renderOption(value, all))}</select></span>${this.renderMessage()}`;
    return html`${all.length > 1 ? select : nothing}<slot></slot>`;
  }
}
