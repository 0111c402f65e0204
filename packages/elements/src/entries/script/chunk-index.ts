// The chunk through which the entry finds what product, list and basket pages do not need. It imports nothing at once.
export { RARE_ELEMENTS } from '../generated/rare-elements.js';

/** The build writes the list in its place. */
declare const icmElementsChunkList: string;

/** Every chunk after this one, which cannot hold its own hash. */
export const chunkList = (): string => icmElementsChunkList;
