import type { Address, AddressIndex, PreferredRole } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addressLines } from '../../../ui/address/address-lines.js';
import { button } from '../../../ui/button.js';
import { addressesTexts } from './addresses.texts.js';

export interface AddressCard {
  preferred: AddressIndex['preferred'];
  language: string;
  isBusy: boolean;
  /** It asks whether to delete the address. */
  isAsking: boolean;
  onAsk(isAsking: boolean): unknown;
  onDelete(): unknown;
  onEdit(): unknown;
  onPrefer(role: PreferredRole): unknown;
}

const ROLES = {
  invoice: ['bookInvoice', 'bookUseForInvoice', 'canInvoice'],
  shipping: ['bookShipping', 'bookUseForShipping', 'canShip'],
} as const;

export const cardSelector = (id: string, part: string): string => `[data-address="${CSS.escape(id)}"] [part~=${part}]`;

export function addressCard(address: Address, card: AddressCard): TemplateResult {
  const t = translator(addressesTexts, card.language);
  const lines = addressLines(address);
  const action = (label: string, part: string, onPress: () => unknown): TemplateResult =>
    button(label, {
      look: 'link',
      part,
      name: `${label}: ${lines.slice(0, -1).join(', ')}`,
      isBusy: card.isBusy,
      // The second press of a double click would land on the button that has taken this one's place.
      onPress: ({ detail }) => detail < 2 && onPress(),
    });
  const role = (name: PreferredRole): unknown => {
    const [badge, offer, ability] = ROLES[name];
    if (card.preferred[name] === address.urn)
      return html`<span class="record-status good" part="preferred">${t(badge)}</span>`;
    return address[ability] ? action(t(offer), 'prefer', () => card.onPrefer(name)) : nothing;
  };
  const actions = card.isAsking
    ? html`<p>${t('bookDeleteQuestion')}</p>${action(t('bookDelete'), 'confirm', () => card.onDelete())}${action(t('bookCancel'), 'cancel', () => card.onAsk(false))}`
    : html`${action(t('bookEdit'), 'edit', () => card.onEdit())}${action(t('bookDelete'), 'delete', () => card.onAsk(true))}`;
  return html`<li class="card" part="address" data-address=${address.id}>
    <address translate="no">${lines.map((line) => html`<bdi>${line}</bdi>`)}</address>
    <div class="roles">${role('invoice')}${role('shipping')}</div>
    <div class="card-actions">${actions}</div>
  </li>`;
}
