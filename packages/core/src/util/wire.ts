// ICM sends numbers and booleans as strings in places, and single objects where it means a list.

export type WireNumber = number | string | null;
export type WireBoolean = boolean | string | null;
export type WireList<T> = T[] | T | null;

export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** For limits and steps, where 0 means "none". */
export function toPositive(value: unknown): number | undefined {
  const number = toNumber(value);
  return number && number > 0 ? number : undefined;
}

export const isTrue = (value: unknown): boolean => value === true || value === 'true';
export const isFalse = (value: unknown): boolean => value === false || value === 'false';

export function toList<T>(value: WireList<T> | undefined): T[] {
  return (Array.isArray(value) ? value : [value]).filter((item): item is T => Boolean(item));
}
