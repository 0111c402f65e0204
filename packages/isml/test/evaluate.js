// Evaluates the little of ISML that our templates use. It is no ISML compiler, and throws on anything else.
import { readFileSync } from 'node:fs';

export const TEMPLATES = new URL('../templates/default/', import.meta.url);
export const readTemplate = (name) => readFileSync(new URL(`${name}.isml`, TEMPLATES), 'utf8');

const escape = (text) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function valueOf(expression, dictionary) {
  const [, name] = /^stringToHtml\(([\w:]+)\)$/.exec(expression) ?? [];
  if (name) return escape(dictionary[name]);
  if (expression === 'WebRoot()') return dictionary.webRoot;
  const [, action, key, value] =
    /^URL\(Action\('([\w-]+)'\)(?:, Parameter\('(\w+)', '([^']*)'\))?\)$/.exec(expression) ?? [];
  if (action) return `${dictionary.webUrl}/${action}${key ? `?${key}=${encodeURIComponent(value)}` : ''}`;
  throw new Error(`#${expression}# is not escaped, or not known.`);
}

function holds(condition, dictionary) {
  const [, name, wanted] = /^isDefined\((\w+)\)(?: AND \(\1 EQ '(\w+)'\))?$/.exec(condition);
  return name in dictionary && (wanted ?? dictionary[name]) === dictionary[name];
}

export function evaluate(source, dictionary = {}) {
  const modules = new Map(
    [...readTemplate('icm/Modules').matchAll(/<ismodule template="([\w/]+)" name="(\w+)"([^>]*)>/g)].map(
      ([, template, name, rest]) => [name, { template, rest }],
    ),
  );
  const call = (name, written) => {
    if (name === 'include') return evaluate(readTemplate(/template="([\w/]+)"/.exec(written)[1]), dictionary);
    const { template, rest } = modules.get(name);
    const given = [...written.matchAll(/(\w+)="([^"]*)"/g)].map(([, key, value]) => {
      if (!rest.includes(`attribute="${key}"`)) throw new Error(`The module ${name} has no attribute ${key}.`);
      return [key, /^#.*#$/.test(value) ? dictionary[value.slice(1, -1)] : value];
    });
    return evaluate(readTemplate(template), Object.fromEntries(given));
  };
  return source
    .replace(/<iscomment>[^]*?<\/iscomment>|<is(content|module) [^>]*>/g, '')
    .replace(/<isif condition="#(.*?)#">([^]*?)<\/isif>/g, (_, condition, body) =>
      holds(condition, dictionary) ? body : '',
    )
    .replace(/<is(\w+)([^>]*)>|#([^#]*)#/g, (_, name, written, expression) =>
      name ? call(name, written) : valueOf(expression, dictionary),
    )
    .trim();
}
