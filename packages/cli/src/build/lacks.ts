import type { Choice } from './choice.js';
import { featureAt, FEATURES } from './features.js';
import { definitionOf, elementsIn, type Kit, languageIn } from './kit.js';

/** What a page that reaches for left-out code tells its author. "icm-elements build" follows the remedy. */
export type Lack = [subject: string, remedy: string];

/** Why a lazily imported module stays out, if it does. */
export type LackAt = (id: string) => Lack | undefined;

const CHECKOUT_DIALOG = /\/components\/checkout\/checkout-dialog\//;
const SANITIZER = /\/runtime\/html\//;
const VIEWS = /\/dist\/(components|ui)\//;

const add = (flag: string, name: string): string => `Add "--${flag} ${name}" to`;
const undrop = (name: string): string => `Take ${name} out of "--without" in`;

function reachedFrom(roots: string[], { modules }: Kit, follows: (lazyId: string) => boolean): string[] {
  const reached = new Set(roots);
  for (const id of reached) {
    const { imports, lazyImports } = modules[id]!;
    for (const next of [...Object.values(imports), ...Object.values(lazyImports).filter(follows)]) reached.add(next);
  }
  return [...reached];
}

/**
 * A lazy import comes along, as what an element shows or needs later, unless a rule here is against it.
 * @throws {Error} if an element that is to stay out is a fixed part of a named one.
 */
export function lacksOf({ elements, languages, features, dropped }: Choice, kit: Kit): LackAt {
  function droppedPartOf(id: string): string | undefined {
    const fixedParts = reachedFrom([id], kit, () => false);
    return elementsIn(fixedParts, kit).find((name) => dropped.includes(name));
  }

  function chosenLackAt(id: string): Lack | undefined {
    const language = languageIn(id);
    if (language && !languages.includes(language)) return [`the language ${language}`, add('languages', language)];
    const feature = featureAt(id);
    if (feature && !features.includes(feature)) {
      const { subject, isDefault } = FEATURES[feature]!;
      return [subject, isDefault ? undrop(feature) : add('with', feature)];
    }
    // The one thing that an element opens outside itself.
    if (CHECKOUT_DIALOG.test(id) && !elements.includes('checkout'))
      return ['the checkout', add('elements', 'checkout')];
    const part = droppedPartOf(id);
    return part ? [`<icm-${part}>`, undrop(part)] : undefined;
  }

  for (const element of elements) {
    const part = droppedPartOf(definitionOf(element));
    if (part) throw new Error(`icm-${element} cannot do without icm-${part}.`);
  }

  // The take-over asks for the sanitiser too, but only on behalf of an element that shows ICM's HTML.
  const showsHtml = reachedFrom(elements.map(definitionOf), kit, (id) => !chosenLackAt(id))
    .filter((id) => VIEWS.test(id))
    .some((id) => {
      const { imports, lazyImports } = kit.modules[id]!;
      return Object.values({ ...imports, ...lazyImports }).some((imported) => SANITIZER.test(imported));
    });

  return (id) =>
    SANITIZER.test(id) && !showsHtml
      ? ["an element that shows ICM's HTML", 'Add it to "--elements" of']
      : chosenLackAt(id);
}
