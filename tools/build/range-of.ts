/** Where a node stands in the text. Rollup's parser tells, though ESTree's types do not. */
export const rangeOf = (node: object): { start: number; end: number } => node as { start: number; end: number };
