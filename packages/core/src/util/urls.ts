/** A path from the root belongs to ICM. Any other URL is used as it is. */
export const toIcmUrl = (url: string, icmUrl: string): string => (/^\/(?!\/)/.test(url) ? icmUrl + url : url);

/** A URL from ICM that may become a link: http or https only. */
export function toLinkUrl(url: unknown, icmUrl: string): string | undefined {
  const absolute = typeof url === 'string' ? toIcmUrl(url.trim(), icmUrl) : '';
  return /^https?:\/\//i.test(absolute) ? absolute : undefined;
}
