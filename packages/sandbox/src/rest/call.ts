import { Hono } from 'hono';
import type { Customer } from '../customers.js';
import type { Locale } from '../locales.js';
import type { Currency } from '../money.js';
import type { World } from '../world.js';

/** A request that has passed the checks common to all resources. */
export interface Call extends World {
  /** Below the application, each segment encoded once. */
  path: string;
  locale: Locale;
  currency: Currency;
  /** Whose token it carries. */
  user?: string;
  customer?: Customer;
  body?: string;
}

export type Routes = Hono<{ Bindings: Call }>;

export const routes = (): Routes => new Hono<{ Bindings: Call }>({ getPath: (_, options) => options!.env!.path });

/** A link's URI, which is relative to the server group. */
export const uriOf = ({ channel }: Call, ...segments: string[]): string =>
  [channel, '-', ...segments.map(encodeURIComponent)].join('/');

export function bodyOf<Body>({ body }: Call): Body | undefined {
  try {
    return (JSON.parse(body ?? '') as Body | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The objects in what a body should have as a list of them. */
export const listIn = (value: unknown): Record<string, unknown>[] =>
  Array.isArray(value) ? value.map((each) => ({ ...(each as object) })) : [];
