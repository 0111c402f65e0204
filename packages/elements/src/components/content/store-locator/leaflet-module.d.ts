// Leaflet's main file is no ES module, and would replace a host's own `window.L`.
declare module 'leaflet/dist/leaflet-src.esm.js' {
  export * from 'leaflet';
}
