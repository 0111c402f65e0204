/** Frameworks pass numbers, and authors paste spaces. */
export const cleanSku = (sku: string | number | null | undefined): string => String(sku ?? '').trim();
