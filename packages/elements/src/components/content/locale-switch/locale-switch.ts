import { languageOf } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { chooseLocale } from '../../../runtime/shops/page-providers.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { localeSwitchTexts } from './locale-switch.texts.js';

/** In its own language, and with its country only where the shop has that language twice. */
function nameOf(locale: string, all: string[]): string {
  const isShared = all.some((other) => other !== locale && languageOf(other) === languageOf(locale));
  const tag = isShared ? locale.replace('_', '-') : languageOf(locale);
  try {
    const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? locale;
    return name[0]!.toLocaleUpperCase(tag) + name.slice(1);
  } catch {
    return locale;
  }
}

/**
 * Lets the shopper choose among the shop's locales, for all elements that no `<icm-shop locale>` fixes. With the
 * [feature](../guides/features.md) `saveLanguageSelection`, later pages keep the choice.
 *
 * @tag icm-locale-switch
 * @csspart select - The `<select>`.
 * @example
 * <icm-locale-switch></icm-locale-switch>
 */
export class IcmLocaleSwitch extends IcmElement {
  static override styles = [baseStyles, controlStyles, selectStyles, css`:host { display: inline-block; }`];

  readonly #shop = new FeatureController(this);
  /** They stay while the next locale's configuration loads, and so does the focus. */
  #locales: string[] = [];

  protected override render(): TemplateResult {
    const { shop, language } = this.#shop;
    const locales = (this.#locales = shop?.configuration?.locales ?? this.#locales);
    const options = locales.map(
      (locale) =>
        html`<option value=${locale} lang=${languageOf(locale)} .selected=${live(locale === shop?.locale)}>${nameOf(locale, locales)}</option>`,
    );
    const select = html`<span class="select"><select part="select" aria-label=${translator(localeSwitchTexts, language)('language')} @change=${onChange}>${options}</select></span>`;
    return html`${locales.length > 1 ? select : nothing}<slot></slot>`;
  }
}

const onChange = ({ target }: Event): void => chooseLocale((target as HTMLSelectElement).value);
