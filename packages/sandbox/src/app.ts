import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { renderArt } from './art/render.js';
import { MANUAL, manualFile } from './catalogue/manual.js';
import { handleRest } from './http/gateway.js';
import { backOffice } from './storefront/back-office.js';
import { storefront } from './storefront/routes.js';
import { tactonRoutes } from './tacton/routes.js';
import type { World } from './world.js';

/** A file reference's URL names the channel, application, unit and locale. All have the same art. */
const FILE_REFERENCE_FOLDER = /(?<=\/WFS\/)([^/]+\/){4}(?=art\/)/;

export function createApp(world: World): Hono<{ Bindings: HttpBindings }> {
  return new Hono<{ Bindings: HttpBindings }>()
    .all('/INTERSHOP/rest/*', (context) => handleRest(world, context.req.raw, context.env))
    .get(MANUAL.rootPath, manualFile)
    .get('/INTERSHOP/static/*', (context) => {
      const svg = renderArt(context.req.path.replace(FILE_REFERENCE_FOLDER, ''));
      return svg
        ? context.body(svg, 200, { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' })
        : context.notFound();
    })
    .route('/back-office', backOffice(world))
    .route('/tacton', tactonRoutes(world))
    .route('/', storefront(world));
}
