/** 0 to `length` − 1. Prototype and MooTools replace `Array.from` with a function that cannot do this. */
export const indexes = (length: number): number[] => [...Array<unknown>(Math.max(0, Math.floor(length) || 0)).keys()];
