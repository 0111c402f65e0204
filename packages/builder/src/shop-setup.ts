import { type SettingsInput, Shop, toIcmError } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { LightElement } from './light-element.js';

const STORAGE_KEY = 'icm-elements:builder-shop';

/** What `config.js` names. Then there is no other shop to choose. */
export const deployedSettings = (globalThis as { icmElementsConfig?: SettingsInput }).icmElementsConfig;

export function rememberedSettings(): SettingsInput | undefined {
  try {
    const { version, value } = JSON.parse(localStorage.getItem(STORAGE_KEY)!) as {
      version: number;
      value: SettingsInput;
    };
    return version === 1 && value.url && value.channel ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Asks for the shop where `config.js` names none. */
@customElement('builder-setup')
export class ShopSetup extends LightElement {
  @property({ attribute: false }) connect!: (settings: SettingsInput) => void;

  @state() private error = '';
  @state() private isBusy = false;

  protected override render(): TemplateResult {
    const { url, channel } = rememberedSettings() ?? {};
    return html`<form class="panel" @submit=${this.#onSubmit}>
      <h2>Which shop?</h2>
      <p class="note">This browser will remember it. To spare your authors this step, fill in <code>config.js</code> beside this page.</p>
      <label class="field">ICM’s address<input name="url" type="url" required placeholder="https://shop.example" value=${url ?? ''} /></label>
      <label class="field">Channel<input name="channel" required placeholder="Acme-Site" value=${channel ?? ''} /></label>
      <p class="problem" role="alert">${this.error}</p>
      <button class="primary" aria-disabled=${this.isBusy}>${this.isBusy ? 'Connecting…' : 'Connect'}</button>
    </form>`;
  }

  async #onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.isBusy) return;
    const form = new FormData(event.target as HTMLFormElement);
    const value = { url: form.get('url') as string, channel: form.get('channel') as string };
    [this.isBusy, this.error] = [true, ''];
    try {
      await new Shop(value).configure();
      remember(value);
      this.connect(value);
    } catch (error) {
      this.error = toIcmError(error).message;
    }
    this.isBusy = false;
  }
}

function remember(value: SettingsInput): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: 1, value }));
  } catch {
    // Without storage, the next visit asks again.
  }
}
