import type { Plugin } from 'rollup';

/**
 * Browsers decode a classic script in the page's charset. Terser's own option spares tagged templates, whose tag could
 * read the raw text; Lit's tags do not.
 */
export function asciiOnly(): Plugin {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return { name: 'ascii-only', renderChunk: (code) => code.replace(/[\u0080-\uffff]/g, escape) };
}
