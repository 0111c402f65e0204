import type { WirePage } from '../catalog/paging.js';
import { toList } from '../util/wire.js';

export type WireLinks = WirePage<{ itemId?: string; uri?: string; title?: string }>;

/** The ids of what a list links to. Mostly, only a link's address tells them. */
export const idsIn = ({ elements }: WireLinks): string[] =>
  toList(elements).map(
    ({ itemId, uri = '' }) => itemId ?? decodeURIComponent(uri.split('?')[0]!.split('/').pop()!.split(';')[0]!),
  );
