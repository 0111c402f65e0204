import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import Negotiator from 'negotiator';
import { membersOf } from './headers.js';

type Decoder = (body: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const [gunzip, inflate, inflateRaw] = [promisify(zlib.gunzip), promisify(zlib.inflate), promisify(zlib.inflateRaw)];
const DECODERS = new Map<string, Decoder>([
  ['gzip', gunzip],
  ['x-gzip', gunzip],
  // Some servers leave out its wrapper, and browsers let them.
  ['deflate', (body, options) => inflate(body, options).catch(() => inflateRaw(body, options))],
  ['br', promisify(zlib.brotliDecompress)],
  ['identity', (body) => Promise.resolve(body)],
]);
const MAX_LAYERS = 3;

/** Brotli's own default takes seconds for a page. */
const BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } };
const ENCODERS = new Map<string, (body: Uint8Array) => Promise<Buffer>>([
  ['gzip', promisify(zlib.gzip)],
  ['br', (body) => promisify(zlib.brotliCompress)(body, BROTLI)],
  ['deflate', promisify(zlib.deflate)],
]);

/** The visitor's `Accept-Encoding`, less those in which a page could not be read. Any request may bring a page. */
export function readableCodings(request: IncomingMessage): string | undefined {
  const offered = request.headers['accept-encoding'];
  if (membersOf(offered).every((each) => DECODERS.has(each.split(';')[0]!.trim().toLowerCase()))) return offered;
  return new Negotiator(request).encodings([...ENCODERS.keys()]).join(', ') || 'identity';
}

/** The outermost first. */
export const codingsOf = ({ headers }: IncomingMessage): string[] =>
  membersOf(headers['content-encoding']?.toLowerCase())
    .filter((coding) => coding !== 'identity')
    .reverse();

export async function decode(body: Buffer, codings: string[], maxBytes: number): Promise<Buffer> {
  if (codings.length > MAX_LAYERS || !codings.every((coding) => DECODERS.has(coding)))
    throw new Error(`The page is encoded as ${codings.join(', ')}. Have the site heed Accept-Encoding.`);
  let decoded = body;
  for (const coding of codings) decoded = await DECODERS.get(coding)!(decoded, { maxOutputLength: maxBytes });
  return decoded;
}

/** In the coding that the visitor likes best. */
export async function encodeFor(
  request: IncomingMessage,
  body: Uint8Array,
): Promise<{ body: Uint8Array; coding?: string }> {
  const coding = new Negotiator(request).encoding([...ENCODERS.keys(), 'identity']) ?? 'identity';
  return coding === 'identity' ? { body } : { body: await ENCODERS.get(coding)!(body), coding };
}
