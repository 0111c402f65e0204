// A stand-in for Tacton's self-service API, which is no part of ICM.
import { randomUUID } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { corsHeaders } from '../http/cors.js';
import { plain } from '../rest/replies.js';
import type { TactonVisit, World } from '../world.js';
import {
  allows,
  bomWire,
  changesWire,
  consequencesOf,
  parameterWire,
  POT,
  STEPS,
  type Values,
  valuesOf,
} from './pot.js';

const KEY = 'sandbox';
const MAX_VISITS = 1000;

function stateOf({ configId, committed, step }: TactonVisit, changed?: object[]): Response {
  const steps = Object.entries(STEPS).map(([name, { description, groups }]) => {
    const members = Object.entries(groups).map(([title, parameters]) => ({
      isGroup: true,
      name: title.toLowerCase(),
      description: title,
      members: parameters.map((parameter) => parameterWire(parameter, committed)),
    }));
    return {
      name,
      description,
      current: name === step,
      available: true,
      ...(name === step && { rootGroup: { members } }),
    };
  });
  const response = { status: changed ? 'RESOLVABLE' : 'OK', changed };
  return Response.json({ configId, steps, bom: bomWire(committed), response });
}

function commit(visit: TactonVisit, name = '', value = '', isAccepted = false): Response {
  if (!allows(name, value)) return plain(400, 'Bad Request (no such value)');
  const consequences = consequencesOf(visit.committed, name, value);
  if (Object.keys(consequences).length && !isAccepted)
    return stateOf(visit, changesWire(valuesOf(visit.committed), consequences));
  Object.assign(visit.committed, consequences, { [name]: value });
  return stateOf(visit);
}

function configure(visit: TactonVisit, [action, name = '', value]: string[], fields: Values): Response {
  if (action === 'commit') return commit(visit, name, value);
  if (action === 'accept') return commit(visit, fields.parameter, fields.value, true);
  if (action === 'uncommit') delete visit.committed[name];
  else if (action === 'step' && Object.hasOwn(STEPS, fields.step ?? '')) visit.step = fields.step!;
  else return plain(404, 'Not Found');
  return stateOf(visit);
}

function answer({ tacton, accounts }: World, method: string, segments: string[], fields: Values): Response {
  const call = `${method} ${segments.join('/')}`;
  const { _key: key, _externalId: externalId } = fields;
  if (key !== KEY) return plain(403, 'Forbidden');
  if (externalId && call === `POST config/start/${POT}`) {
    if (tacton.size >= MAX_VISITS) tacton.delete([...tacton.keys()][0]!);
    tacton.set(externalId, { configId: randomUUID(), step: 'body', committed: {}, items: [] });
    return stateOf(tacton.get(externalId)!);
  }
  const visit = tacton.get(externalId ?? '');
  const isOwn = visit && visit.configId === fields.configId;
  if (isOwn && call.startsWith('POST config/')) return configure(visit, segments.slice(1), fields);
  if (isOwn && call === 'POST cart/items') visit.items.push(valuesOf(visit.committed));
  else if (visit && call === 'PUT cart') visit.email = fields.customerEmail;
  else if (visit?.email && visit.items.length && call === 'POST proposal/firm-requests')
    accounts.send({
      to: visit.email,
      subject: 'Your request for a proposal',
      link: '',
      text: JSON.stringify(visit.items),
    });
  else return plain(404, 'Not Found');
  return Response.json({});
}

/** Its calls are logged, and can be made to fail, as the resource `tacton/…`. */
export function tactonRoutes(world: World): Hono<{ Bindings: HttpBindings }> {
  return new Hono<{ Bindings: HttpBindings }>()
    .all('/self-service-api/*', async ({ req }) => {
      const { method, raw } = req;
      const url = new URL(req.url).pathname;
      const segments = url.split('/').slice(3).map(decodeURIComponent);
      const cors = corsHeaders(raw, world.switches);
      if (method === 'OPTIONS') return new Response(null, { headers: cors });
      const body = await req.text();
      const fault = world.faults.take(method, ['tacton', ...segments], 0);
      const acts = !fault || fault.mode === 'lose-answer';
      const own = acts && answer(world, method, segments, Object.fromEntries(new URLSearchParams(body)));
      const response = own && !fault ? own : plain(fault?.status ?? 504, 'Failed');
      const resource = ['tacton', ...segments].join('/');
      const headers = Object.fromEntries(raw.headers);
      world.requests.push({ method, url, resource, matrix: {}, headers, body, status: response.status });
      for (const [name, value] of Object.entries(cors)) response.headers.set(name, value);
      return response;
    })
    .get('/INTERSHOP/static/*', (context) => context.redirect(context.req.path.slice('/tacton'.length)));
}
