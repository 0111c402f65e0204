import type { Position, Shop } from '@icm-elements/core';
import { html, isServer, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { whenNearViewport } from '../../../base/near-viewport.js';
import { needCode } from '../../../runtime/code.js';
import { translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import { icon, MINUS, PLUS } from '../../../ui/icons.js';
import { LeafletMap, type LeafletModule, type Pin } from './leaflet-map.js';
import { storeLocatorTexts } from './store-locator.texts.js';

const importLeaflet = (): Promise<LeafletModule> => import('leaflet/dist/leaflet-src.esm.js');

const TILE_URL = /^(?=.*\{z\})(?=.*\{x\})(?=.*\{y\})(https?:\/)?\//;

/** The locator's map. Leaflet loads, and tiles are asked for, once a map with pins nears the viewport. */
export class MapController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChoose: (id: string) => void;
  readonly #update = (): void => this.#host.requestUpdate();
  #wanted?: { tileUrl: string; pins: Pin[]; chosen?: string };
  #drawn?: { canvas: HTMLElement; map: LeafletMap };
  #isNear = false;
  #lacksCode = false;
  #stopWatching?: () => void;

  constructor(host: ReactiveElement, onChoose: (id: string) => void) {
    this.#host = host;
    this.#onChoose = onChoose;
    host.addController(this);
  }

  /** Tells the author if the toggle is on and the tiles are missing. */
  isOffered(shop: Shop): boolean {
    if (!shop.hasFeature('maps')) return false;
    if (TILE_URL.test(shop.settings.mapTileUrl ?? '')) return !this.#lacksCode;
    logOnce(
      'warn',
      '<icm-store-locator> shows no map, since the kit asks no tile server that you have not named. ' +
        'Set map-tile-url to a URL like https://tiles.example/{z}/{x}/{y}.png.',
    );
    return false;
  }

  render({ settings, language }: Shop, pins: Pin[], chosen: string | undefined): TemplateResult {
    const t = translator(storeLocatorTexts, language);
    const { mapTileUrl = '', mapAttribution } = settings;
    this.#wanted = { tileUrl: mapTileUrl, pins, chosen };
    const zoom = (levels: number, name: string, symbol: string): TemplateResult =>
      html`<button type="button" aria-label=${name} @click=${() => this.#drawn?.map.zoomBy(levels)}>${icon(symbol)}</button>`;
    return html`<div class="map" part="map">
      ${keyed(mapTileUrl, html`<div class="canvas" role="group" aria-label=${t('storeMap')}></div>`)}
      <div class="zoom">${zoom(1, t('storeZoomIn'), PLUS)}${zoom(-1, t('storeZoomOut'), MINUS)}</div>
      ${mapAttribution && html`<span class="attribution" part="attribution">${mapAttribution}</span>`}
    </div>`;
  }

  goTo(position: Position): void {
    this.#drawn?.map.goTo(position);
    this.#drawn?.canvas.scrollIntoView({ block: 'nearest' });
  }

  hostConnected(): void {
    this.#update();
  }

  hostUpdated(): void {
    if (isServer || !this.#host.isConnected) return;
    const canvas = this.#host.renderRoot.querySelector<HTMLElement>('.canvas');
    if (canvas !== this.#drawn?.canvas) this.#remove();
    if (this.#isNear) return this.#draw(canvas);
    if (!canvas) return;
    this.#stopWatching ??= whenNearViewport(this.#host, () => {
      this.#isNear = true;
      this.#update();
    });
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#remove();
  }

  #draw(canvas: HTMLElement | null): void {
    const { module, error } = needCode(importLeaflet, this.#update);
    if (this.#lacksCode !== (this.#lacksCode = Boolean(error))) this.#update();
    if (!module || !canvas) return;
    const { tileUrl, pins, chosen } = this.#wanted!;
    const onTileError = (): void =>
      logOnce('warn', 'A tile of the map did not load. Check map-tile-url, and that img-src allows its host.');
    this.#drawn ??= { canvas, map: new LeafletMap(module, canvas, tileUrl, { onChoose: this.#onChoose, onTileError }) };
    this.#drawn.map.show(pins, chosen);
  }

  #remove(): void {
    this.#drawn?.map.remove();
    this.#drawn = undefined;
  }
}
