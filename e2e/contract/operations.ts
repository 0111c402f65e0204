import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Schema, Schemas } from './schemas.js';

/** By media type. */
export type Content = Record<string, { schema?: Schema }>;

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  explode?: boolean;
  schema: Schema;
}

interface Definition {
  parameters?: Parameter[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

export interface Specification {
  paths: Record<string, Record<string, Definition>>;
  components?: { schemas?: Record<string, Schema> };
}

export interface Operation extends Definition {
  /** Such as `GET products/{}`. */
  name: string;
  pattern: RegExp;
  /** For JSON, and for queries and forms. */
  schemas: { json: Schemas; text: Schemas };
}

export const readSpecifications = (folder: string): Specification[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as Specification);

function patternOf(method: string, path: string): RegExp {
  const segments = path.split('/').map((segment) => {
    if (segment === '{categoriesKey}') return '.+';
    return segment.startsWith('{') ? '[^/]+' : segment.replaceAll('.', '\\.');
  });
  return new RegExp(`^${method} ${segments.join('/')}$`);
}

const fixedSegments = ({ name }: Operation): number => name.split('/').filter((segment) => segment !== '{}').length;

/** The more specific come first. */
export function operationsOf(specifications: Specification[]): Operation[] {
  const operations = specifications.flatMap(({ paths, components }) => {
    const named = components?.schemas ?? {};
    const schemas = { json: new Schemas(named, false), text: new Schemas(named, true) };
    return Object.entries(paths).flatMap(([path, definitions]) =>
      Object.entries(definitions).map(([method, definition]) => ({
        ...definition,
        name: `${method.toUpperCase()} ${path.slice(1).replace(/\{.*?\}/g, '{}')}`,
        pattern: patternOf(method.toUpperCase(), path.slice(1)),
        schemas,
      })),
    );
  });
  return operations.sort((a, b) => fixedSegments(b) - fixedSegments(a));
}

/** The media types in which an operation succeeds. */
export const mediaTypesOf = ({ responses }: Operation): string[] =>
  Object.entries(responses).flatMap(([status, { content = {} }]) => (/^[45]/.test(status) ? [] : Object.keys(content)));

/** Where several versions of an API share a path, `Accept` chooses. */
export function findOperation(
  operations: Operation[],
  method: string,
  segments: string[],
  accept: string,
): Operation | undefined {
  const call = `${method} ${segments.map(encodeURIComponent).join('/')}`;
  const fitting = operations.filter(({ pattern }) => pattern.test(call));
  const versions = fitting.filter(({ name }) => name === fitting[0]!.name);
  return versions.find((each) => mediaTypesOf(each).some((type) => accept.includes(type))) ?? versions[0];
}
