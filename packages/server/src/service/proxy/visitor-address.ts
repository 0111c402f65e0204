import type { IncomingMessage } from 'node:http';
import { membersOf } from './headers.js';

export const isHost = (text: string): boolean => /^[\w.~:[\]-]+$/.test(text) && URL.canParse(`http://${text}`);

/** Without its query, which may hold secrets. */
export const pathOf = ({ url }: IncomingMessage): string => url!.split('?')[0]!;

/** The origin that the visitor asked for, as the first proxy on the way saw it. */
export function visitorOrigin({ headers }: IncomingMessage): URL | undefined {
  const first = (name: string): string | undefined => membersOf(headers[name] as string | undefined)[0];
  const said = (name: string): string | undefined =>
    first(`x-forwarded-${name}`) ??
    new RegExp(`(?:^|;)\\s*${name}="?([^";]+)`, 'i').exec(first('forwarded') ?? '')?.[1];
  const host = [said('host'), headers.host].find((each) => each && isHost(each));
  return host ? new URL(`${/^(https|wss)$/i.test(said('proto') ?? '') ? 'https' : 'http'}://${host}`) : undefined;
}
