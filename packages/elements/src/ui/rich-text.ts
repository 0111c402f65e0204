import { css, isServer, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { holdsHtml, needSanitizer } from '../runtime/html/sanitizer.js';
import { serverHooks } from '../runtime/server-hooks.js';

/** Renders a text from ICM that may hold HTML. The sanitiser loads only once a text does. */
export function richText(text: string, icmUrl: string): unknown {
  if (!holdsHtml(text)) return text;
  if (isServer) return serverHooks().richText?.(text, icmUrl);
  const { module } = needSanitizer();
  return module ? guard([text, icmUrl], () => module.sanitize(text, icmUrl)) : nothing;
}

export const richTextStyles = css`
  .rich {
    overflow-wrap: anywhere;
  }
  .rich > :first-child {
    margin-top: 0;
  }
  .rich > :last-child {
    margin-bottom: 0;
  }
  .rich :is(h1, h2, h3, h4, h5, h6) {
    margin-block: 1.2em 0.4em;
    font-size: 1em;
  }
  .rich :is(ul, ol) {
    padding-inline-start: 1.25em;
  }
  .rich a {
    color: inherit;
  }
  .rich img {
    max-width: 100%;
    height: auto;
  }
  .rich pre {
    white-space: pre-wrap;
  }
  .rich table {
    border-collapse: collapse;
  }
  .rich :is(td, th) {
    padding: 0.3em 0.6em;
    border: 1px solid var(--_line);
    text-align: start;
  }
`;
