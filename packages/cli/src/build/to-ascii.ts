const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Browsers decode a classic script in the page's charset. A minifier's own option spares tagged templates, whose tag
 * could read the raw text; Lit's tags do not.
 */
export const toAscii = (code: string): string => code.replace(/[\u0080-\uffff]/g, escape);
