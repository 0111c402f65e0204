export { InputError, type Limits } from './limits.js';
export { type PageOptions, Renderer, RENDERER_DEFAULTS, type RendererOptions, type RenderResult } from './renderer.js';
export { scriptTag } from './service/script-tag.js';
export { type Service, type ServiceOptions, startService } from './service/service.js';
