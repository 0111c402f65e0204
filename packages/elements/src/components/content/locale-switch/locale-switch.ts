import { type Configuration, languageOf } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { translator } from '../../../runtime/language/translate.js';
import { chooseLocale } from '../../../runtime/shops/page-providers.js';
import { SwitchElement } from '../shared/switch-element.js';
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
export class IcmLocaleSwitch extends SwitchElement {
  protected get label(): string {
    return translator(localeSwitchTexts, this.feature.language)('language');
  }

  protected offeredIn({ locales }: Configuration): string[] {
    return locales;
  }

  protected renderOption(locale: string, all: string[]): TemplateResult {
    return html`<option value=${locale} lang=${languageOf(locale)} .selected=${live(locale === this.feature.shop?.locale)}>${nameOf(locale, all)}</option>`;
  }

  protected choose(locale: string): void {
    chooseLocale(locale);
  }
}
