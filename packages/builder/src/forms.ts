import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { type CHECKOUT_LINKS, type CheckoutSettings, isLink } from './checkout-settings.js';
import type { Brand } from './formats.js';
import { type Layout, type LayoutName, type LayoutOption, LAYOUTS } from './layouts.js';
import { segments, valueOf } from './light-element.js';
import { type BuilderState, type Change, fitsOption, RADII } from './state.js';

export function renderLayouts(state: BuilderState, change: Change): TemplateResult {
  const choices = Object.entries<Layout>(LAYOUTS).map(
    ([name, { label, sketch }]) => html`<label>
      <input type="radio" name="layout" .checked=${live(name === state.layout)} @change=${() => change({ layout: name as LayoutName, options: {} })} />
      <svg viewBox="0 0 48 32" aria-hidden="true"><path d=${sketch[0]}></path><path class="filled" d=${sketch[1]}></path></svg>${label}
    </label>`,
  );
  return html`<div class="layouts" role="radiogroup" aria-label="Layout">${choices}</div>`;
}

export function renderOptions(state: BuilderState, change: Change): TemplateResult[] {
  return LAYOUTS[state.layout].options.map((option) =>
    renderOption(option, state.options[option.name] ?? '', (value) =>
      change({ options: { ...state.options, [option.name]: fitsOption(option, value) ? value : '' } }),
    ),
  );
}

function renderOption(
  { label, type, placeholder = '' }: LayoutOption,
  value: string,
  set: (value: string) => void,
): TemplateResult {
  if (type === 'switch')
    return html`<label class="switch"><input type="checkbox" .checked=${live(Boolean(value))} @change=${() => set(value ? '' : 'on')} />${label}</label>`;
  const onInput = (event: Event): void => set(valueOf(event));
  if (type === 'text')
    return html`<label class="field">${label}<input maxlength="200" placeholder=${placeholder} .value=${value} @input=${onInput} /></label>`;
  if (type === 'number')
    return html`<label class="field">${label}<input type="number" min="0" max="9999" step="any" placeholder=${placeholder} .value=${value} @input=${onInput} /></label>`;
  const options = Object.entries(type).map(
    ([key, text]) => html`<option value=${key} .selected=${live(key === value)}>${text}</option>`,
  );
  return html`<label class="field">${label}<select @change=${onInput}>${options}</select></label>`;
}

export function renderCheckoutSettings(
  chosen: CheckoutSettings,
  change: (changes: Partial<CheckoutSettings>) => void,
): TemplateResult {
  const link = (name: (typeof CHECKOUT_LINKS)[number], label: string, placeholder: string): TemplateResult => {
    const isValid = isLink(chosen[name]);
    return html`<label class="field">${label}<input inputmode="url" spellcheck="false" placeholder=${placeholder} aria-invalid=${!isValid} aria-describedby="${name}-problem" .value=${chosen[name]} @change=${(event: Event) => change({ [name]: valueOf(event) })} /></label>
      <p id="${name}-problem" class="problem" role="alert" ?hidden=${isValid}>Write a path such as /page, or an address with https://.</p>`;
  };
  const place = renderOption(
    { name: 'checkout', label: 'Shoppers check out', type: { '': 'At the storefront', inline: 'On this site' } },
    chosen.isInline ? 'inline' : '',
    (value) => change({ isInline: Boolean(value) }),
  );
  const guests = renderOption(
    { name: 'guests', label: 'Guests may order without an account', type: 'switch' },
    chosen.allowsGuests ? 'on' : '',
    (value) => change({ allowsGuests: Boolean(value) }),
  );
  return html`<p class="note">These go into the script tag, and this page’s address does not keep them. In WordPress, set them under Settings, ICM Elements.</p>
    ${place}
    ${link('checkoutUrl', 'Checkout page', chosen.isInline ? 'None: a dialog opens' : 'The storefront’s cart')}
    ${link('termsUrl', 'Terms and conditions', '/terms')}${link('privacyUrl', 'Privacy policy', '/privacy')}${guests}`;
}

export function renderBrand({ brand }: BuilderState, change: Change): TemplateResult {
  const set = (name: keyof Brand, value: string): void => change({ brand: { ...brand, [name]: value } });
  const color = (name: keyof Brand, label: string, usual: string): TemplateResult => html`<div class="field">
    <label for=${name}>${label}</label>
    <span class="color">
      <input id=${name} type="color" .value=${live(brand[name] || usual)} @input=${(event: Event) => set(name, valueOf(event))} />
      <span class="note">${brand[name] || 'As on your page'}</span>
      <button type="button" aria-label="Reset: ${label}" ?hidden=${!brand[name]} @click=${(event: Event) => (focusColor(event), set(name, ''))}>Reset</button>
    </span>
  </div>`;
  const radii = (['0', '', '1.5em'] as const).map((key): [string, string] => [key, RADII[key]]);
  return html`${color('accent', 'Button colour', '#1f2328')}${color('sale-color', 'Sale colour', '#b3261e')}
    <div class="field"><span>Corners</span>${segments('Corners', radii, brand.radius ?? '', (radius) => set('radius', radius))}</div>`;
}

/** The reset button hides itself. */
const focusColor = ({ target }: Event): void => (target as Element).parentElement!.querySelector('input')!.focus();
