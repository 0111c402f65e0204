// Writes docs/reference/elements.md from the doc comments. With --check, fails if that would change it.
import { readFileSync, writeFileSync } from 'node:fs';
import { readTexts } from '../generate/texts.js';
import { type Documented, type ElementDeclaration, readElements } from './manifest.js';

const REFERENCE = 'docs/reference/elements.md';

const oneLine = (text = ''): string => text.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|');

function rows(kind: string, entries: Documented[] = [], write = (name: string): string => name): string[] {
  return entries
    .filter(({ description }) => description)
    .map((entry) => {
      const usual = entry.default && entry.default !== 'false' ? ` Default: \`${entry.default}\`.` : '';
      return `| ${kind} | ${entry.name ? `\`${write(entry.name)}\`` : '(default)'} | ${oneLine(entry.description)}${usual} |`;
    });
}

function section(element: ElementDeclaration): string {
  const members = element.members?.filter((member) => !member.privacy && !member.static && !member.attribute) ?? [];
  const table = [
    ...rows('Attribute', element.attributes),
    ...rows(
      'Property',
      members.filter(({ kind }) => kind === 'field'),
    ),
    ...rows(
      'Method',
      members.filter(({ kind }) => kind === 'method'),
      (name) => `${name}()`,
    ),
    ...rows('Slot', element.slots),
    ...rows('Event', element.events),
    ...rows('Part', element.cssParts),
    ...rows('CSS property', element.cssProperties),
    ...rows('State', element.cssStates),
  ];
  if (!element.description || !element.example)
    throw new Error(`<${element.tagName}> lacks a description or an @example.`);
  return [
    `## ${element.tagName}`,
    element.description,
    `\`\`\`html\n${element.example}\n\`\`\``,
    ['| Kind | Name | Meaning |', '| --- | --- | --- |', ...table].join('\n'),
  ].join('\n\n');
}

async function messageRows(): Promise<string[]> {
  return (await readTexts())
    .flatMap(({ own }) => Object.entries(own.en ?? {}))
    .map(([key, text]) => `| \`${key}\` | ${typeof text === 'string' ? text : Object.values(text).join(' / ')} |`);
}

const elements = readElements();
const reference = `<!-- Generated from the doc comments by \`npm run docs\`. -->

# Element reference

${elements.map(({ tagName }) => `[${tagName}](#${tagName})`).join(' · ')}

Every attribute is also a camel-case property. Every element shows its children after its own content, so a tag that
was left open hides nothing. See [theming](../guides/theming.md) for the shared CSS properties, and
[JavaScript](javascript.md#events) for the events' details.

${elements.map(section).join('\n\n')}

## Texts

Replace or translate them with the [\`messages\` setting](settings.md#texts).

| Key | English |
| --- | --- |
${(await messageRows()).join('\n')}
`;

if (!process.argv.includes('--check')) writeFileSync(REFERENCE, reference);
else if (readFileSync(REFERENCE, 'utf8') !== reference) {
  console.error(`${REFERENCE} is out of date. Run npm run docs.`);
  process.exitCode = 1;
}
