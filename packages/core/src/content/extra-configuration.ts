import type { ExtraConfiguration } from '../configuration.js';
import { toIcmError } from '../errors.js';
import type { IcmClient } from '../http/client.js';
import { toList, type WireList } from '../util/wire.js';

interface WireInclude {
  pagelets?: WireList<{ configurationParameters?: Partial<Record<string, { value?: unknown }>> }>;
}

const INCLUDE = 'include.configuration.pagelet2-Include';
/** The whole page waits for the answer, and can do without it. */
const PATIENCE_MS = 3000;

const TOGGLE = 'extraConfiguration';
const NONE: ExtraConfiguration = { addedFeatures: [], cssProperties: [] };

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
const namesIn = (value: unknown): string[] => [value].flat().flatMap((each) => textOf(each).match(/[^\s,]+/g) ?? []);

const propertiesIn = (text: string): [string, string][] =>
  [...text.matchAll(/^[ \t]*(?:--)?(\w[\w-]*)[ \t]*:(.*)$/gm)].map(([, name = '', value = '']) => [
    name,
    value.trim().replace(/;$/, ''),
  ]);

function checkedJson(value: unknown): Pick<ExtraConfiguration, 'json' | 'fault'> {
  const json = typeof value === 'object' && value ? JSON.stringify(value) : textOf(value).trim();
  try {
    return json ? (JSON.parse(json), { json }) : {};
  } catch {
    return { fault: 'The ConfigurationJSON of ICM’s configuration component is not valid JSON, and is ignored.' };
  }
}

function parse({ pagelets }: WireInclude): ExtraConfiguration {
  const valueOf = (name: string): unknown => toList(pagelets)[0]?.configurationParameters?.[name]?.value;
  const features = namesIn(valueOf('Features'));
  return {
    features: features.length ? [...features, TOGGLE] : undefined,
    addedFeatures: namesIn(valueOf('AddFeatures')),
    cssProperties: propertiesIn(textOf(valueOf('CSSProperties'))),
    ...checkedJson(valueOf('ConfigurationJSON')),
  };
}

const without = (reason: string): ExtraConfiguration => ({
  ...NONE,
  fault: `The page goes on without ${TOGGLE}, since ${INCLUDE} could not be read. ${reason}`,
});

/** As anonymous visitors get it, since a server may render with it. It never rejects. */
export function readExtraConfiguration(client: IcmClient, locale: string): Promise<ExtraConfiguration> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(without('ICM did not answer in time.')), PATIENCE_MS);
    void client
      .send<WireInclude>({ path: ['cms', 'includes', INCLUDE], locale })
      .then(({ body }) => parse(body))
      .then(resolve, (error: unknown) => resolve(without(toIcmError(error).message)))
      .finally(() => clearTimeout(timer));
  });
}
