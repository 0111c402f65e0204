import type { OrderTemplate } from '@icm-elements/core';
import { formatSavedList } from '../quick-order/reader/saved-list.js';

/** Safari reads the file a while after the click. */
const KEEP_MS = 10_000;

export function downloadTemplate({ title, items }: OrderTemplate): void {
  // Without the byte order mark, Excel takes it for windows-1252.
  const href = URL.createObjectURL(new Blob(['\ufeff', formatSavedList(items)], { type: 'text/csv;charset=utf-8' }));
  const name = title.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, ' ').replace(/^[ -]+| $/g, '') || 'order-template';
  Object.assign(document.createElement('a'), { href, download: `${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
