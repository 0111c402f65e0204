/** For an attribute value in double quotes. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => ({ '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' })[character]!);

/** Each with a space before it. */
export const attributesHtml = (attributes: Iterable<readonly [string, string]>): string =>
  Array.from(attributes, ([name, value]) => (value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`)).join('');
