// The shop that authors build snippets for. Any setting may stand here, in camel case. Without a url, the builder asks.
window.icmElementsConfig = { url: '', channel: '' };
