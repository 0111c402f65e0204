import type { SettingsInput } from '@icm-elements/core';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { LightElement, segments } from './light-element.js';

const WIDTHS = { phone: 375, desktop: 960 };
const MIN_HEIGHT = 340;
/** A page is shrunk this far if it then shows whole. */
const MIN_SCALE = 0.6;

type PreviewWindow = Window & typeof globalThis & { icmElements: { configure(settings: SettingsInput): void } };

/** Shows a snippet in a page of its own, with the real script, scaled down where the chosen width does not fit. */
@customElement('builder-preview')
export class LivePreview extends LightElement {
  @property({ attribute: false }) settings!: SettingsInput;
  @property() markup = '';
  /** What is still to be chosen. It stands above the markup, or in its place. */
  @property() prompt = '';

  @state() private device: keyof typeof WIDTHS = innerWidth < 700 ? 'phone' : 'desktop';
  @state() private theme: 'light' | 'dark' = 'light';
  @state() private page?: Document;
  @state() private hasStoppedOrder = false;

  #configured?: string;

  protected override render(): TemplateResult {
    return html`<div class="bar">
        <h2>Preview</h2>
        ${segments(
          'Page',
          [
            ['light', 'Light'],
            ['dark', 'Dark'],
          ],
          this.theme,
          (theme) => (this.theme = theme),
        )}
        ${segments(
          'Width',
          [
            ['phone', 'Phone'],
            ['desktop', 'Desktop'],
          ],
          this.device,
          (device) => (this.device = device),
        )}
      </div>
      <p class="note" role="alert" ?hidden=${!this.hasStoppedOrder}>The preview places no order.</p>
      ${this.markup && this.prompt ? html`<p class="note">${this.prompt}</p>` : nothing}
      <div class="stage">
        <p class="prompt" ?hidden=${Boolean(this.markup)}>${this.markup ? nothing : this.prompt}</p>
        <div class="viewport" ?hidden=${!this.markup}><iframe title="Preview" src="preview.html" @load=${this.#onLoad}></iframe></div>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.page) return;
    this.#configure(this.page.defaultView as PreviewWindow);
    this.page.documentElement.className = this.theme;
    if (changed.has('markup') || changed.has('page')) this.page.querySelector('main')!.innerHTML = this.markup;
    this.#fit();
  }

  #configure({ icmElements }: PreviewWindow): void {
    // Trying the button must not fill the author's own basket at the shop.
    const settings = { ...this.settings, cookieName: 'icmBuilderToken', identityProvider: 'icm' };
    if (JSON.stringify(settings) !== this.#configured) icmElements.configure(settings);
    this.#configured = JSON.stringify(settings);
  }

  #onLoad({ target }: Event): void {
    const view = (target as HTMLIFrameElement).contentWindow as PreviewWindow;
    this.#configured = undefined;
    view.addEventListener(
      'click',
      (event) => {
        const path = event.composedPath();
        // The shop is the real one, and so would the order be.
        const isOrder = path.some((node) => node instanceof view.Element && node.part.contains('place-order'));
        this.hasStoppedOrder = isOrder;
        // The category navigation changes its list, and stays on the page.
        const leaves =
          path.some((node) => node instanceof view.HTMLAnchorElement) &&
          !path.some((node) => node instanceof view.Element && node.localName === 'icm-category-nav');
        if (!isOrder && !leaves) return;
        event.preventDefault();
        event.stopPropagation();
      },
      true,
    );
    const fit = (): void => void requestAnimationFrame(() => this.#fit());
    new view.ResizeObserver(fit).observe(view.document.body);
    addEventListener('resize', fit);
    this.page = view.document;
  }

  #fit(): void {
    const [stage, viewport, frame] = ['.stage', '.viewport', 'iframe'].map((selector) =>
      this.querySelector<HTMLElement>(selector)!,
    ) as [HTMLElement, HTMLElement, HTMLElement];
    const width = WIDTHS[this.device];
    frame.style.width = `${width}px`;
    // A longer page scrolls inside the frame, so that the snippet stays in view.
    const room = Math.max(MIN_HEIGHT, innerHeight - 400);
    const content = this.page!.body.offsetHeight;
    const scale = Math.min(
      1,
      (stage.clientWidth - 2 * parseFloat(getComputedStyle(stage).paddingLeft)) / width,
      room / content < MIN_SCALE ? 1 : room / content,
    );
    const height = Math.min(Math.max(content, MIN_HEIGHT / scale), room / scale);
    Object.assign(frame.style, { height: `${height}px`, scale: String(scale) });
    Object.assign(viewport.style, { width: `${width * scale}px`, height: `${height * scale}px` });
  }
}
