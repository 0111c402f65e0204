const SCRIPT_MARKS = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;

/** Where the content ends of an element that holds no markup, such as `<style>` or `<textarea>`. */
export function endOfRawText(text: string, start: number, tagName: string): number {
  if (tagName === 'plaintext') return text.length;
  if (tagName === 'script') return endOfScript(text, start);
  const endTag = new RegExp(`</${tagName}[\\t\\n\\f\\r />]`, 'gi');
  endTag.lastIndex = start;
  return endTag.exec(text)?.index ?? text.length;
}

/** After `<!--`, a `<script>` in the text takes the next `</script>` for itself. */
function endOfScript(text: string, start: number): number {
  let within: 'code' | 'comment' | 'inner script' = 'code';
  SCRIPT_MARKS.lastIndex = start;
  for (let match; (match = SCRIPT_MARKS.exec(text));) {
    const [mark] = match;
    if (mark === '-->') within = 'code';
    else if (mark === '<!') within = within === 'code' ? 'comment' : within;
    else if (mark[1] !== '/') within = within === 'comment' ? 'inner script' : within;
    else if (within === 'inner script') within = 'comment';
    else return match.index;
  }
  return text.length;
}
