import { mkdirSync, writeFileSync } from 'node:fs';
import type { Documented, ElementDeclaration } from '../docs/manifest.js';

const FOLDER = 'packages/elements/dist/tooling';

const moduleOf = ({ tagName, folder }: ElementDeclaration, file = tagName.slice(4)): string =>
  `dist/${folder}/${file}.js`;
const isBoolean = ({ type }: Documented): boolean => type?.text === 'boolean';
const described = (entries: Documented[] = []): object[] =>
  entries.map(({ name, description }) => ({ name, description }));

function customElementsManifest(elements: ElementDeclaration[]): object {
  const modules = elements.flatMap((element) => {
    const declaration = { name: element.name, module: moduleOf(element) };
    const members = element.members?.filter(
      ({ privacy, name, static: isStatic, description }) =>
        !privacy && !isStatic && !name.startsWith('#') && description,
    );
    return [
      {
        kind: 'javascript-module',
        path: moduleOf(element),
        declarations: [{ ...element, members, superclass: { name: 'LitElement', package: 'lit' } }],
        exports: [{ kind: 'js', name: element.name, declaration }],
      },
      {
        kind: 'javascript-module',
        path: moduleOf(element, 'define'),
        exports: [{ kind: 'custom-element-definition', name: element.tagName, declaration }],
      },
    ];
  });
  return { schemaVersion: '2.1.0', modules };
}

const vsCodeData = (elements: ElementDeclaration[]): object => ({
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes = [] }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: attribute.description,
      valueSet: isBoolean(attribute) ? 'v' : undefined,
    })),
  })),
});

const webTypes = (elements: ElementDeclaration[], version: string): object => ({
  name: 'icm-elements',
  version,
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: elements.map(({ tagName, description, attributes = [], slots, events }) => ({
        name: tagName,
        description,
        attributes: attributes.map((attribute) => ({
          name: attribute.name,
          description: attribute.description,
          value: isBoolean(attribute) ? { kind: 'no-value' } : undefined,
        })),
        slots: described(slots),
        js: { events: described(events) },
      })),
    },
  },
});

/** One line for each element: its tag, and what `write` makes of its class and props. */
function typesFor(
  elements: ElementDeclaration[],
  key: 'name' | 'fieldName',
  write: (element: string, props: string) => string,
): string {
  const comment = (text = ''): string =>
    text ? `/** ${text.replace(/\s*\n\s*/g, ' ').replaceAll('*/', '*\\/')} */ ` : '';
  const lines = elements.map(({ name, tagName, description, attributes = [] }) => {
    const props = attributes.map(
      (attribute) =>
        `${comment(attribute.description)}'${attribute[key]}'?: Given<Icm.${name}['${attribute.fieldName}']>;`,
    );
    return `  ${comment(description)}'${tagName}': ${write(`Icm.${name}`, `{ ${props.join(' ')} }`)};`;
  });
  return `import type * as Icm from '../entries/index.js';

/** A number may be written as an attribute's text. */
type Given<Value> = Value | (Value extends number ? \`\${number}\` : never);

export interface IcmElements {
${lines.join('\n')}
}
`;
}

const reactTypes = (
  elements: ElementDeclaration[],
): string => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${typesFor(elements, 'name', (element, props) => `Props<${element}, ${props}>`)}
/** React 19 binds these. */
type Listeners = { [Type in keyof Icm.IcmEventMap as \`on\${Type}\`]?: (event: Icm.IcmEventMap[Type]) => void };
type Props<Element, Own> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Own> & Own & Listeners & { class?: string };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends IcmElements {}
  }
}
`;

const vueTypes = (elements: ElementDeclaration[]): string => `import type { HTMLAttributes, PublicProps } from 'vue';
${typesFor(elements, 'fieldName', (element, props) => `Component<${element}, ${props}>`)}
type Pascal<Name> = Name extends \`\${infer Head}-\${infer Rest}\` ? \`\${Capitalize<Head>}\${Pascal<Rest>}\` : Capitalize<Name & string>;
type Listeners = { [Type in keyof Icm.IcmEventMap as \`on\${Pascal<Type>}\`]?: (event: Icm.IcmEventMap[Type]) => void };
type Component<Element, Own> = new () => Element & { $props: Omit<HTMLAttributes, keyof Own> & Own & Listeners & PublicProps };

declare module 'vue' {
  interface GlobalComponents extends IcmElements {}
}
`;

/** What tools and editors need to know of the elements. */
export function writeElementData(elements: ElementDeclaration[], version: string): void {
  mkdirSync(FOLDER, { recursive: true });
  const json = (value: object): string => JSON.stringify(value, null, 1);
  const files = {
    'custom-elements.json': json(customElementsManifest(elements)),
    'vscode.html-custom-data.json': json(vsCodeData(elements)),
    'web-types.json': json(webTypes(elements, version)),
    'react.d.ts': reactTypes(elements),
    'vue.d.ts': vueTypes(elements),
    'react.js': 'export {};\n',
    'vue.js': 'export {};\n',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(`${FOLDER}/${name}`, content);
}
