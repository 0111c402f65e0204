import { isEmailAddress, type Store } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addressLines } from '../../../ui/address/address-lines.js';
import { button } from '../../../ui/button.js';
import { icon } from '../../../ui/icons.js';
import { storeLocatorTexts } from './store-locator.texts.js';

export interface CardOptions {
  language: string;
  headingLevel: number;
  directionsUrl?: string;
  kilometres?: number;
  /** Of its pin, where it has one. */
  number?: number;
  isChosen: boolean;
  onShowOnMap: () => void;
}

const DIRECTIONS_URL = 'https://www.google.com/maps/dir/?api=1&destination={destination}';
const ARROW = 'M20 4 4 11l7 2 2 7z';
const KM_PER_MILE = 1.609344;

function formatDistance(kilometres: number, language: string): string {
  const [unit, value] = /-(US|GB)$/.test(language) ? ['mile', kilometres / KM_PER_MILE] : ['kilometer', kilometres];
  return value.toLocaleString(language, { style: 'unit', unit, maximumFractionDigits: value < 10 ? 1 : 0 });
}

/** Half a surrogate pair cannot be encoded. */
const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, ''));

/** A store without coordinates is found by its address. */
function directionsTo({ position }: Store, lines: string[], pattern = ''): string {
  const destination = position ? `${position.latitude},${position.longitude}` : lines.join(', ');
  return (/^(https?:\/)?\//i.test(pattern) ? pattern : DIRECTIONS_URL).replaceAll('{destination}', encode(destination));
}

function renderContact({ phone, email }: Store): TemplateResult {
  // The zero in "+49 (0)30" is not dialled.
  const digits = phone?.replace(/\(0\)|[^\d+]/g, '');
  const mailbox = email && isEmailAddress(email) && encode(email).replace('%40', '@');
  return html`<div class="contact">
    ${digits ? html`<a part="phone" dir="ltr" href="tel:${digits}">${phone}</a>` : phone}
    ${mailbox ? html`<a part="email" href="mailto:${mailbox}">${email}</a>` : email}
  </div>`;
}

export function storeCard(store: Store, options: CardOptions): TemplateResult {
  const { language, kilometres, number } = options;
  const t = translator(storeLocatorTexts, language);
  const { name, postalCode, city = '', country, countryName } = store;
  const lines = addressLines({ otherLines: store.lines, postalCode, city, country, countryName });
  const onMap = { look: 'link', name: `${t('storeOnMap')}: ${name}`, onPress: options.onShowOnMap } as const;
  return html`<li class="store ${options.isChosen ? 'chosen' : ''}" part="store" tabindex="-1">
    <div class="head">
      ${number ? html`<span class="number" aria-hidden="true">${number}</span>` : nothing}
      <span class="name" part="name" role="heading" aria-level=${options.headingLevel}>${name}</span>
      ${kilometres === undefined ? nothing : html`<span class="distance muted" part="distance">${formatDistance(kilometres, language)}</span>`}
    </div>
    <address class="muted" part="address">${lines.map((line) => html`<span>${line}</span>`)}</address>
    ${renderContact(store)}
    <div class="actions">
      <a
        class="link"
        part="directions"
        href=${directionsTo(store, lines, options.directionsUrl)}
        target="_blank"
        rel="noreferrer"
        aria-label=${t('storeDirectionsTo', { name })}
      >${icon(ARROW)}${t('storeDirections')}</a>
      ${number ? button(t('storeOnMap'), onMap) : nothing}
    </div>
  </li>`;
}
