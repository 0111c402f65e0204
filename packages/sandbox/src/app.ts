import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { renderArt } from './art/render.js';
import { handleRest } from './http/gateway.js';
import { storefront } from './storefront/routes.js';
import type { World } from './world.js';

/** The smallest file that PDF readers open: one blank page. */
const MANUAL =
  '%PDF-1.1\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n' +
  '3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 420 595]>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n';

export function createApp(world: World): Hono<{ Bindings: HttpBindings }> {
  return new Hono<{ Bindings: HttpBindings }>()
    .all('/INTERSHOP/rest/*', (context) => handleRest(world, context.req.raw, context.env))
    .get('/INTERSHOP/static/WFS/manuals/care.pdf', (context) =>
      context.body(MANUAL, 200, { 'content-type': 'application/pdf' }),
    )
    .get('/INTERSHOP/static/*', (context) => {
      const svg = renderArt(context.req.path);
      return svg
        ? context.body(svg, 200, { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' })
        : context.notFound();
    })
    .route('/', storefront(world));
}
