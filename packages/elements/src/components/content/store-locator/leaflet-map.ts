import type { Position } from '@icm-elements/core';
import type * as Leaflet from 'leaflet';

/** The script holds only these. `tools/build/leaflet.ts` names them too. */
export type LeafletModule = Pick<
  typeof Leaflet,
  'Browser' | 'GridLayer' | 'divIcon' | 'latLngBounds' | 'layerGroup' | 'map' | 'marker'
>;

export interface Pin {
  id: string;
  name: string;
  position: Position;
  /** Its place in the list, while that shows it. The others are dots. */
  number?: number;
}

const MAX_ZOOM = 18;
const STREET_ZOOM = 15;

const pointOf = ({ latitude, longitude }: Position): Leaflet.LatLngTuple => [latitude, longitude];

/** Leaflet's own layer cancels a tile by giving it a `data:` URL, which a strict policy reports. */
function tileLayer({ GridLayer, Browser }: LeafletModule, template: string): Leaflet.GridLayer {
  class Tiles extends GridLayer {
    protected override createTile({ x, y, z }: Leaflet.Coords, done: Leaflet.DoneCallback): HTMLElement {
      const values = { x, y, z, s: 'abc'[(x + y) % 3], r: Browser.retina ? '@2x' : '' };
      const tile = document.createElement('img');
      tile.alt = '';
      tile.onload = () => done(undefined, tile);
      tile.onerror = () => done(new Error('The tile did not load.'), tile);
      tile.src = template.replace(/\{([xyzsr])\}/g, (_, name: keyof typeof values) => String(values[name]));
      return tile;
    }
  }
  return new Tiles({ maxZoom: MAX_ZOOM });
}

/** Tiles and pins. It uses none of Leaflet's controls and popups, which take HTML. */
export class LeafletMap {
  readonly #leaflet: LeafletModule;
  readonly #map: Leaflet.Map;
  readonly #pins: Leaflet.LayerGroup;
  readonly #onChoose: (id: string) => void;
  readonly #resizes = new ResizeObserver(() => this.#map.invalidateSize());
  #drawn?: string;
  #framed?: string;

  constructor(
    leaflet: LeafletModule,
    canvas: HTMLElement,
    tileUrl: string,
    { onChoose, onTileError }: { onChoose: (id: string) => void; onTileError: () => void },
  ) {
    this.#leaflet = leaflet;
    this.#onChoose = onChoose;
    this.#map = leaflet.map(canvas, {
      zoomControl: false,
      attributionControl: false,
      // The wheel and a single finger must go on scrolling the page.
      scrollWheelZoom: false,
      dragging: !leaflet.Browser.mobile,
      zoomAnimation: false,
      minZoom: 1,
      maxZoom: MAX_ZOOM,
    });
    if (leaflet.Browser.mobile) canvas.style.touchAction = 'pan-x pan-y';
    tileLayer(leaflet, tileUrl).on('tileerror', onTileError).addTo(this.#map);
    this.#pins = leaflet.layerGroup().addTo(this.#map);
    this.#resizes.observe(canvas);
  }

  /** The view moves only when the numbered pins have changed. */
  show(pins: Pin[], chosen: string | undefined): void {
    const numbered = pins.filter(({ number }) => number);
    const points = (numbered.length ? numbered : pins).map(({ position }) => pointOf(position));
    if (this.#framed !== (this.#framed = String(points))) {
      const bounds = this.#leaflet.latLngBounds(points);
      this.#map.fitBounds(bounds, { padding: [36, 36], maxZoom: STREET_ZOOM, animate: false });
    }
    if (this.#drawn === (this.#drawn = JSON.stringify([pins, chosen]))) return;
    this.#pins.clearLayers();
    for (const pin of pins) this.#pins.addLayer(this.#markerFor(pin, pin.id === chosen));
  }

  goTo(position: Position): void {
    this.#map.setView(pointOf(position), STREET_ZOOM, { animate: false });
  }

  zoomBy(levels: number): void {
    this.#map.setZoom(this.#map.getZoom() + levels);
  }

  remove(): void {
    this.#resizes.disconnect();
    this.#map.remove();
  }

  #markerFor({ id, name, position, number }: Pin, isChosen: boolean): Leaflet.Marker {
    const html = Object.assign(document.createElement('span'), { textContent: number ?? '', ariaHidden: 'true' });
    const size = number ? 30 : 16;
    const icon = this.#leaflet.divIcon({ html, className: isChosen ? 'pin chosen' : 'pin', iconSize: [size, size] });
    // The list does the same by keyboard, without a tab stop for each pin.
    const options = { icon, title: name, keyboard: false, zIndexOffset: isChosen ? 2000 : number ? 1000 : 0 };
    return this.#leaflet.marker(pointOf(position), options).on('click', () => this.#onChoose(id));
  }
}
