import { DEFAULT_FEATURES, FEATURES } from './features.js';
import { elementsIn, type Kit, languagesOf } from './kit.js';
import { nearestName } from './nearest-name.js';

/** The lists as they were typed. */
export type Wishes = Partial<Record<'elements' | 'languages' | 'with' | 'without', string[]>>;

export interface Choice {
  elements: string[];
  languages: string[];
  features: string[];
  /** Elements that are to stay out, although another would load them. */
  dropped: string[];
}

const PROVIDERS = ['shop', 'product'];

/** Each missing text falls back to it. */
const FALLBACK_LANGUAGE = 'en';

const wordsIn = (lists: string[] = []): string[] => lists.flatMap((list) => list.match(/[^\s,]+/g) ?? []);
const nameOf = (word: string): string => word.toLowerCase().replace(/^<?(icm-)?|>$/g, '');
const languageOf = (word: string): string => word.toLowerCase().replace(/[-_].*/, '');
const unique = (names: string[]): string[] => [...new Set(names)];

/** @throws {Error} with a line for each word that is wrong. */
export function readChoice(wishes: Wishes, kit: Kit): Choice {
  const allElements = elementsIn(Object.keys(kit.modules), kit);
  const allFeatures = Object.keys(FEATURES);
  const allLanguages = languagesOf(kit);
  const faults: string[] = [];

  function readNames(flag: keyof Wishes, kind: string, valid: string[]): string[] {
    return wordsIn(wishes[flag]).map((word) => {
      const name = nameOf(word);
      if (valid.includes(name)) return name;
      const rightFlag = allFeatures.includes(name) ? 'with' : allElements.includes(name) && 'elements';
      const guess = rightFlag ? `--${rightFlag} ${name}` : nearestName(name, valid);
      faults.push(`There is no ${kind} "${word}". Did you mean ${guess}?`);
      return name;
    });
  }

  function readLanguage(word: string): string {
    const language = languageOf(word);
    if (!allLanguages.includes(language))
      faults.push(
        `There is no language "${word}". Did you mean ${nearestName(language, allLanguages)}? ` +
          `The kit has ${allLanguages.join(', ')}; a page adds others with icmElements.addMessages.`,
      );
    return language;
  }

  const elements = readNames('elements', 'element', allElements);
  const added = readNames('with', 'feature', allFeatures);
  const dropped = readNames('without', 'feature or element', [...allFeatures, ...allElements]);
  const languages = wordsIn(wishes.languages).map(readLanguage);
  if (!elements.length) faults.push('Name the elements, such as --elements product-price,add-to-cart.');
  for (const name of dropped)
    if ([...elements, ...added].includes(name)) faults.push(`${name} is both named and in --without.`);
  if (faults.length) throw new Error(unique(faults).join('\n'));

  return {
    elements: unique([...PROVIDERS, ...elements.sort()]),
    languages: allLanguages.filter((each) => each === FALLBACK_LANGUAGE || languages.includes(each)),
    features: [...DEFAULT_FEATURES, ...added].filter((name) => !dropped.includes(name)),
    dropped: dropped.filter((name) => allElements.includes(name)),
  };
}
