import { isTrustedSetting } from '@icm-elements/elements/internal';
import type { ElementDeclaration } from './manifest.js';

const GLOBAL_ATTRIBUTES = ['id', 'class', 'style', 'slot'];

interface CkeditorRule {
  name: string;
  attributes?: string[];
  classes?: true;
  styles?: true;
}

export interface AllowLists {
  /** Each tag's attributes, less the settings that name another server. */
  elements: Record<string, string[]>;
  tinymce: { custom_elements: string; extended_valid_elements: string };
  dompurify: { ADD_TAGS: string[]; ADD_ATTR: string[] };
  ckeditor5: { htmlSupport: { allow: CkeditorRule[]; allowEmpty: string[] } };
  ckeditor4: { extraAllowedContent: string };
  drupal: string;
}

function ckeditorRules(elements: (readonly [string, string[]])[]): CkeditorRule[] {
  const dataForm = [...new Set(['icm', ...elements.flatMap(([, names]) => names)])].map((name) => `data-${name}`);
  return [
    // It keeps no tag that HTML lacks until this name is allowed. The other rules then decide on the attributes.
    { name: '$customElement' },
    ...elements.map(([name, attributes]): CkeditorRule => ({
      name,
      attributes: [...attributes, 'id', 'slot'],
      classes: true,
      styles: true,
    })),
    ...['div', 'span'].map((name) => ({ name, attributes: dataForm })),
  ];
}

/** What each editor or sanitiser must be told, so that it keeps our tags. The hand-over page is not for authors. */
export function allowListsFor(declarations: ElementDeclaration[]): AllowLists {
  const own = declarations
    .filter(({ tagName }) => tagName !== 'icm-handover')
    .map(
      ({ tagName, attributes = [] }) =>
        [tagName, attributes.map(({ name }) => name).filter((name) => !isTrustedSetting(name))] as const,
    );
  const all = own.map(([tag, attributes]) => [tag, [...attributes, ...GLOBAL_ATTRIBUTES]] as const);
  const tags = own.map(([tag]) => tag);
  const blocks = declarations.flatMap(({ tagName, isBlock }) => (isBlock ? tagName : []));
  return {
    elements: Object.fromEntries(own),
    tinymce: {
      custom_elements: tags.map((tag) => (blocks.includes(tag) ? tag : `~${tag}`)).join(),
      extended_valid_elements: all.map(([tag, attributes]) => `${tag}[${attributes.join('|')}]`).join(),
    },
    dompurify: { ADD_TAGS: tags, ADD_ATTR: [...new Set(own.flatMap(([, attributes]) => attributes))].sort() },
    ckeditor5: { htmlSupport: { allow: ckeditorRules(own), allowEmpty: tags } },
    ckeditor4: { extraAllowedContent: all.map(([tag, attributes]) => `${tag}[${attributes.join()}]`).join('; ') },
    drupal: all
      .map(([tag, attributes]) => `<${[tag, ...attributes.filter((name) => name !== 'style')].join(' ')}>`)
      .join(' '),
  };
}
