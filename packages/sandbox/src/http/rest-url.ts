import type { Switches } from '../switches.js';

export interface RestUrl {
  group: string;
  channel: string;
  application: string;
  /** The matrix parameters on the application. */
  matrix: Record<string, string>;
  /** Those on the first resource segment. */
  resourceMatrix: Record<string, string>;
  /** Decoded. */
  segments: string[];
  isMalformed: boolean;
}

function splitMatrix(segment: string): [string, Record<string, string>] {
  const [name = '', ...parameters] = segment.split(';');
  return [name, Object.fromEntries(parameters.map((parameter) => parameter.split('=', 2) as [string, string]))];
}

/** ICM 12 decodes once and reads `+` literally. Before, a web adapter decoded first, and a form decoder again. */
export function decodeSegment(raw: string, generation: Switches['generation']): string[] {
  const once = decodeURIComponent(raw);
  return generation === '12' ? [once] : once.split('/').map((part) => decodeURIComponent(part.replaceAll('+', ' ')));
}

export function parseRestUrl(rawUrl: string, generation: Switches['generation']): RestUrl {
  const [group = '', channel = '', app = '', ...rest] = rawUrl.split('?')[0]!.replace(/\/$/, '').split('/').slice(3);
  const [application, matrix] = splitMatrix(app);
  const names = rest.map((segment) => splitMatrix(segment)[0]);
  const url = { group, channel, application, matrix, resourceMatrix: splitMatrix(rest[0] ?? '')[1] };
  try {
    return { ...url, segments: names.flatMap((name) => decodeSegment(name, generation)), isMalformed: false };
  } catch {
    return { ...url, segments: names, isMalformed: true };
  }
}
