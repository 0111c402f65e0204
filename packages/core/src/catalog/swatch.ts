import type { Shop } from '../shop.js';
import { toIcmUrl } from '../util/urls.js';

export interface Swatch {
  /** A plain CSS colour, which can name no file. */
  color?: string;
  /** Always on ICM's own origin. */
  imageUrl?: string;
}

const COLOR = /^(#[\da-f]{3,8}|[a-z]{3,30}|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

function imageUrlOf(reference: string, { settings, locale }: Shop): string | undefined {
  const { url: icmUrl, channel, application } = settings;
  const [, unit, path] = /^(?:file:\/\/)?([^:/]+):(\/(?!\/).*)/.exec(reference) ?? [];
  const rootPath = path ? `/INTERSHOP/static/WFS/${channel}/${application}/${unit}/${locale}${path}` : reference;
  const url = toIcmUrl(rootPath, icmUrl);
  return url.startsWith(`${icmUrl}/`) ? url : undefined;
}

/** Nothing for a value that is neither a colour nor one of ICM's files. */
export function parseSwatch(type: unknown, value: unknown, shop: Shop): Swatch | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  if (type === 'colorcode') {
    const color = text.replace(/^([\da-f]{3}){1,2}$/i, '#$&');
    return COLOR.test(color) ? { color } : undefined;
  }
  const imageUrl = type === 'image' && imageUrlOf(text, shop);
  return imageUrl ? { imageUrl } : undefined;
}
