// OpenAPI 3.0's schemas as JSON Schema, checked by Ajv.
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import formats from 'ajv-formats';

export interface Schema {
  $ref?: string;
  type?: string;
  nullable?: boolean;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  discriminator?: { propertyName: string; mapping?: Record<string, string> };
}

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));

/** The schemas of one file. */
export class Schemas {
  readonly #named: Record<string, Schema>;
  readonly #compiled = new Map<Schema, ValidateFunction>();
  readonly #ajv: Ajv;

  /** @param isText Whether the values come from a query or a form, where numbers and booleans are text too. */
  constructor(named: Record<string, Schema>, isText: boolean) {
    this.#named = named;
    this.#ajv = formats.default(new Ajv({ allErrors: true, strict: false, coerceTypes: isText, verbose: true }));
    this.#ajv.addSchema({ components: { schemas: mapValues(named, (schema) => this.#convert(schema)) } }, 'file');
  }

  /** Each as the place in the value, with `*` for any index, and what is wrong there. */
  problems(schema: Schema, value: unknown): string[] {
    if (!this.#compiled.has(schema)) this.#compiled.set(schema, this.#ajv.compile(this.#convert(schema)));
    const validate = this.#compiled.get(schema)!;
    return validate(value) ? [] : validate.errors!.filter(({ keyword }) => keyword !== 'if').map(describe);
  }

  #resolve(schema: Schema): Schema {
    return schema.$ref ? this.#named[schema.$ref.split('/').at(-1)!]! : schema;
  }

  #convert(schema: Schema): object {
    if (schema.$ref) return { $ref: `file${schema.$ref}` };
    const { discriminator, oneOf, allOf, anyOf, items, additionalProperties, ...rest } = schema;
    // Inheritance. The parts are joined, since each alone would refuse the other's properties.
    const parts = allOf?.map((part) => this.#resolve(part));
    const properties = parts
      ? (Object.assign({}, ...parts.map((part) => part.properties)) as Schema['properties'])
      : schema.properties;
    // The generator writes Java's Object so.
    if (schema.type === 'object' && !properties && !additionalProperties) return {};
    const isOfKind = (...kinds: string[]): object => ({
      required: [discriminator!.propertyName],
      properties: { [discriminator!.propertyName]: { enum: kinds } },
    });
    // Closed, unlike OpenAPI's default, or an invented or misspelt field would pass.
    const own = properties && {
      properties: mapValues(properties, (each) => this.#convert(each)),
      additionalProperties: typeof additionalProperties === 'object' && this.#convert(additionalProperties),
    };
    const mapping = discriminator?.mapping;
    return {
      ...rest,
      properties: undefined,
      ...(items && { items: this.#convert(items) }),
      ...(anyOf && { anyOf: anyOf.map((each) => this.#convert(each)) }),
      ...(oneOf && !discriminator && { oneOf: oneOf.map((each) => this.#convert(each)) }),
      ...(!own &&
        typeof additionalProperties === 'object' && { additionalProperties: this.#convert(additionalProperties) }),
      // A subtype has more fields than its base, so the base judges only what is of no known kind.
      ...(mapping
        ? {
            allOf: [
              ...Object.entries(mapping).map(([kind, $ref]) => ({ if: isOfKind(kind), then: this.#convert({ $ref }) })),
              { if: isOfKind(...Object.keys(mapping)), else: { ...own } },
            ],
          }
        : own),
    };
  }
}

function describe({ instancePath, keyword, params, message, data }: ErrorObject): string {
  const place = instancePath.replace(/\/\d+(?=\/|$)/g, '/*');
  if (keyword === 'additionalProperties') return `${place}/${params.additionalProperty as string} is not listed`;
  if (keyword === 'required') return `${place}/${params.missingProperty as string} is missing`;
  if (keyword === 'enum') return `${place} cannot be ${JSON.stringify(data)}`;
  return `${place || '/'} ${message!}`;
}
