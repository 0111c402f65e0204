import type { IncomingMessage } from 'node:http';

/** In their order and spelling. */
export type HeaderList = [name: string, value: string][];

/** What the proxy calls itself in `Via`. */
export const PSEUDONYM = 'icm-elements';

/** Sites' cookies and policies outgrow Node's 16 kB. */
export const MAX_HEADER_BYTES = 64 * 1024;

const HOP_BY_HOP = [
  'connection',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'proxy-authenticate',
  'proxy-authentication-info',
  'proxy-authorization',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
];

export const pairsOf = (raw: string[]): HeaderList =>
  raw.flatMap((name, index): HeaderList => (index % 2 ? [] : [[name, raw[index + 1]!]]));

/** The members of a list. A comma within quotes separates none. */
export const membersOf = (value = ''): string[] =>
  (value.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((member) => member.trim()).filter(Boolean);

/** All of a header's lines as one. */
export const valueOf = (headers: HeaderList, wanted: string): string =>
  headers.flatMap(([name, value]) => (name.toLowerCase() === wanted ? value : [])).join(', ');

export const without = (headers: HeaderList, names: string[]): HeaderList =>
  headers.filter(([name]) => !names.includes(name.toLowerCase()));

/** Sets those that have a value. */
export function withHeaders(headers: HeaderList, values: Record<string, string | false | undefined>): HeaderList {
  const added = Object.entries(values).filter((pair): pair is [string, string] => Boolean(pair[1]));
  const names = added.map(([name]) => name.toLowerCase());
  return [...without(headers, names), ...added];
}

/** Less those that concern one connection only. */
export function endToEnd(raw: string[], { headers }: IncomingMessage): HeaderList {
  // A length that went missing would let the body pass for the next request.
  const named = membersOf(headers.connection?.toLowerCase()).filter((name) => name !== 'content-length');
  return without(pairsOf(raw), [...HOP_BY_HOP, ...named]);
}

/** The headers with which a request or an answer goes on. */
export function onwardHeaders(message: IncomingMessage): HeaderList {
  const headers = endToEnd(message.rawHeaders, message);
  const via = [valueOf(headers, 'via'), `${message.httpVersion} ${PSEUDONYM}`].filter(Boolean).join(', ');
  return withHeaders(headers, { Via: via });
}

/** Node undoes `chunked` alone, so any other would go on encoded, without its label. */
export const hasForeignTransferCoding = ({ headers }: IncomingMessage): boolean =>
  membersOf(headers['transfer-encoding']).some((coding) => !/^(chunked|identity)$/i.test(coding));

export const hasBody = ({ headers }: IncomingMessage): boolean =>
  'transfer-encoding' in headers || Number(headers['content-length']) > 0;

/** For an interim answer, which Node can write only in a few forms. */
export const headOf = (status: number, reason: string, headers: HeaderList): Buffer =>
  Buffer.from(
    `HTTP/1.1 ${status} ${reason}\r\n${headers.map((pair) => `${pair.join(': ')}\r\n`).join('')}\r\n`,
    'latin1',
  );
