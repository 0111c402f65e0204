import './copy-box.js';
import './live-preview.js';
import './product-picker.js';
import { attributeOf, mergeSettings, type SettingsInput, Shop, toIcmError } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { type CheckoutSettings, checkoutSettingsIn, withCheckoutSettings } from './checkout-settings.js';
import { type Example, loadExample, withExample } from './example.js';
import { escapeValue, type Format, type FormatName, FORMATS } from './formats.js';
import { renderBrand, renderCheckoutSettings, renderLayouts, renderOptions } from './forms.js';
import { buildSnippet } from './layouts.js';
import { LightElement, segments } from './light-element.js';
import { deployedSettings, rememberedSettings } from './shop-setup.js';
import { type Change, readState, writeState } from './state.js';

/** Browsers limit how often the address may change, and a colour picker changes it with every move. */
const URL_PAUSE_MS = 150;

const isDeployed = Boolean(deployedSettings?.url);

@customElement('builder-app')
export class BuilderApp extends LightElement {
  @state() private choices = readState(new URLSearchParams(location.search));
  @state() private connection?: { settings: SettingsInput; shop: Shop };
  /** Missing until the author changes one. */
  @state() private checkout?: CheckoutSettings;
  @state() private example?: Example;
  @state() private error?: string;

  #timer?: number;

  constructor() {
    super();
    const settings = isDeployed ? deployedSettings : rememberedSettings();
    if (settings) this.#connect(settings);
  }

  readonly #connect = (given: SettingsInput): void => {
    try {
      const shop = new Shop(given, { language: document.documentElement.lang, url: location.href });
      this.checkout = undefined;
      this.connection = { settings: { ...mergeSettings(given), url: shop.settings.url }, shop };
      this.example = undefined;
      void loadExample(shop).then((example) => this.connection?.shop === shop && (this.example = example));
    } catch (error) {
      if (isDeployed) this.error = `Mend config.js beside this page. ${toIcmError(error).message}`;
    }
  };

  readonly #change: Change = (changes) => {
    this.choices = { ...this.choices, ...changes };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => history.replaceState(null, '', `?${writeState(this.choices).toString()}`),
      URL_PAUSE_MS,
    );
  };

  protected override render(): TemplateResult {
    const settings = this.connection?.shop.settings;
    const changeShop = html`<button type="button" @click=${() => (this.connection = undefined)}>Change shop</button>`;
    const setup = this.error
      ? html`<p class="panel problem" role="alert">${this.error}</p>`
      : html`<builder-setup .connect=${this.#connect}></builder-setup>`;
    return html`<header>
        <h1>Snippet builder</h1>
        ${settings ? html`<p class="note">${settings.channel} at ${new URL(settings.url).host}</p>${isDeployed ? nothing : changeShop}` : nothing}
      </header>
      <main class=${settings ? 'workbench' : 'setup'}>${this.connection ? this.#renderWorkbench(this.connection) : setup}</main>`;
  }

  #renderWorkbench({ settings: given, shop }: { settings: SettingsInput; shop: Shop }): TemplateResult {
    const { choices } = this;
    const { layout, brand, format, skus, options } = choices;
    const nodes = buildSnippet(layout, choices);
    const checkout = this.checkout ?? checkoutSettingsIn(given);
    const settings = this.checkout ? withCheckoutSettings(given, checkout) : given;
    const hasBasket = layout === 'basket' || layout === 'checkout';
    // A basket shows little until something is in it.
    const sample = hasBasket
      ? buildSnippet('button', { ...choices, skus: skus.slice(0, 1), options: { label: 'Try it: add a product' } })
      : [];
    const previewed = nodes.length || !this.example ? choices : withExample(layout, choices, this.example);
    // Choices in the preview would otherwise fill the builder's own history.
    const shown = buildSnippet(layout, { ...previewed, options: { ...options, 'without-url': 'on' } });
    const wanted = options.source || layout === 'category' ? 'a category or search' : 'a product';
    const prompt = shown.length
      ? `This is an example. Choose ${wanted} to make it yours.`
      : `Choose ${wanted} to see it here.`;
    const markup = [shown, sample]
      .filter((each) => each.length)
      .map((each) => `<div>${FORMATS.html.write(each, brand)}</div>`)
      .join('');
    const formats = Object.entries<Format>(FORMATS).map(([name, { label }]): [FormatName, string] => [
      name as FormatName,
      label,
    ]);
    return html`<div class="controls">
        <section class="panel"><h2>1. Layout</h2>${renderLayouts(choices, this.#change)}</section>
        <section class="panel"><h2>2. Products</h2><builder-picker .shop=${shop} .choices=${choices} .change=${this.#change}></builder-picker></section>
        <section class="panel"><h2>3. Options and colours</h2>${renderOptions(choices, this.#change)}${renderBrand(choices, this.#change)}</section>
        ${hasBasket ? html`<section class="panel"><h2>The site’s checkout</h2>${renderCheckoutSettings(checkout, (changes) => (this.checkout = { ...checkout, ...changes }))}</section>` : nothing}
      </div>
      <div class="output">
        <builder-preview class="panel" .settings=${settings} .markup=${markup} .prompt=${nodes.length ? '' : prompt}></builder-preview>
        <section class="panel">
          <div class="bar"><h2>4. Copy</h2>${segments('Format', formats, format, (chosen) => this.#change({ format: chosen }))}</div>
          <p class="note">${FORMATS[format].hint}</p>
          <builder-copy label="Snippet" .text=${FORMATS[format].write(nodes, brand)}></builder-copy>
          <details ?open=${Boolean(this.checkout)} ?hidden=${format === 'shortcode' || format === 'isml'}>
            <summary>The site needs the script tag, once</summary>
            <builder-copy label="Script tag" .text=${scriptTag(settings)}></builder-copy>
          </details>
        </section>
      </div>`;
  }
}

function scriptTag(settings: SettingsInput): string {
  const data = Object.entries(mergeSettings(settings)).map(
    ([name, value]) => ` data-${attributeOf(name)}="${escapeValue(value)}"`,
  );
  return `<script defer src="${escapeValue(new URL('../icm-elements.js', location.href).href)}"${data.join('')}></script>`;
}
