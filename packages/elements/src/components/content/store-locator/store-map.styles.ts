import { css } from 'lit';

/** Leaflet's own style sheet names images and styles much that we do not use. These rules are all that its panes need. */
export const mapStyles = css`
  .map {
    position: relative;
    height: var(--icm-map-height, 18em);
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_tint);
    isolation: isolate;
    direction: ltr;
  }
  .canvas { position: absolute; z-index: 0; inset: 0; overflow: hidden; cursor: grab; touch-action: none; user-select: none; }
  .map:has(.canvas:focus-visible) { outline: 2px solid var(--icm-focus-color, currentColor); outline-offset: 2px; }
  .leaflet-pane, .leaflet-layer, .leaflet-tile-container, .leaflet-tile, .pin { position: absolute; top: 0; left: 0; }
  .leaflet-marker-pane { z-index: 1; }
  .leaflet-tile-pane { z-index: 0; filter: var(--icm-map-filter, none); pointer-events: none; }
  .leaflet-tile:not(.leaflet-tile-loaded) { visibility: hidden; }
  .leaflet-zoom-animated { transform-origin: 0 0; }
  /* Tiles have colours of their own, so what lies on them does not follow the page's. */
  .pin {
    display: grid;
    place-content: center;
    border: 2px solid #fff;
    border-radius: 50%;
    background: var(--icm-map-pin, #222);
    box-shadow: 0 1px 4px #0006;
    color: #fff;
    font-size: 13px;
    font-weight: 650;
    cursor: pointer;
  }
  .pin.chosen { outline: 3px solid var(--icm-map-pin, #222); }
  .zoom, .attribution { position: absolute; background: #fff; color: #222; }
  .zoom { top: 0.6em; right: 0.6em; display: grid; border-radius: var(--_radius); box-shadow: 0 1px 4px #0005; }
  .zoom button { display: grid; place-content: center; width: 2.25em; height: 2.25em; }
  .zoom button + button { border-top: 1px solid #ddd; }
  .attribution { right: 0; bottom: 0; padding: 0.15em 0.6em; border-top-left-radius: 0.4em; font-size: 0.75em; }
`;
