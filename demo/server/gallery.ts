import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { escapeHtml } from './pages.js';

interface Declaration {
  tagName: string;
  description: string;
  example: string;
}

/** It acts on its page's URL, and would leave this one. */
const NOT_LIVE = ['icm-handover'];

function declarations(): Declaration[] {
  const path = createRequire(import.meta.url).resolve('@icm-elements/elements/custom-elements.json');
  const { modules } = JSON.parse(readFileSync(path, 'utf8')) as { modules: { declarations?: Declaration[] }[] };
  return modules.flatMap(({ declarations = [] }) => declarations);
}

const firstSentence = (markdown: string): string =>
  escapeHtml(markdown.split(/(?<=\.)\s/)[0]!.replace(/\[(.*?)\]\(.*?\)/g, '$1')).replace(/`(.*?)`/g, '<code>$1</code>');

/** Every element's example from its doc comment, live beside its markup. */
export function renderGallery(): string {
  const all = declarations();
  const links = all.map(({ tagName }) => `<a href="#${tagName}">${tagName.slice(4)}</a>`);
  const sections = all.map(({ tagName, description, example }) => {
    // The page has its own main heading.
    const live = NOT_LIVE.includes(tagName)
      ? '<p>It works only on a page of its own.</p>'
      : example.replace(' heading-level="1"', '');
    return `<section class="specimen" id="${tagName}">
      <h2>&lt;${tagName}&gt;</h2>
      <p>${firstSentence(description)}</p>
      <div class="live">${live}</div>
      <pre><code>${escapeHtml(example)}</code></pre>
    </section>`;
  });
  return `<nav class="chips" aria-label="Elements">${links.join('')}</nav>${sections.join('')}`;
}
