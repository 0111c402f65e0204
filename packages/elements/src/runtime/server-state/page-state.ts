import {
  chooseMarket,
  IcmError,
  listProducts,
  type ListQuery,
  ProductContext,
  type ProductField,
  settled,
  type Shop,
  track,
  type Tracked,
} from '@icm-elements/core';
import { holdsHtml } from '../../ui/rich-text.js';
import { inertTemplateOf } from './detect.js';
import { pageAnswers } from './page-answers.js';
import { readState, type ShopState, siteOf, STATE_ATTRIBUTE } from './state-format.js';

/** As long as the catalogue keeps an answer of its own. */
const FRESH_MS = 5 * 60_000;
/** A state from further in the future than this shows that one of the clocks is wrong. */
const CLOCK_SKEW_MS = 60_000;

/** What must be read again when the state is old, and for a customer. Names and images hold for all, and for long. */
const PERISHABLE = /^(configuration|price|stock|promotions)\b/;
const PERSONAL = /^(price|stock|promotions|list|links) /;

/** The latest first. */
const states: ShopState[] = [];
const seen = new WeakSet<Element>();

export let stateHoldsHtml = false;

/** Takes in the state that a server left in an element's shadow root, if it did. */
export function absorbState(element: Element): void {
  const script = (inertTemplateOf(element)?.content ?? element.shadowRoot)?.querySelector(`script[${STATE_ATTRIBUTE}]`);
  if (!script || seen.has(script)) return;
  seen.add(script);
  const found = readState(script.textContent);
  stateHoldsHtml ||= holdsHtml(JSON.stringify(found));
  for (const state of found) {
    states.unshift(state);
    // A page that swaps fragments for hours must not keep them all.
    setTimeout(() => states.splice(states.indexOf(state), 1), FRESH_MS);
  }
}

/** Those for the same site that came out in the locale and currency that this shop will. */
function statesFor({ settings, wantedLocale }: Shop): ShopState[] {
  return states.filter(({ site, answers: { configuration } }) => {
    if (site !== siteOf(settings)) return false;
    const { locale, currency } = chooseMarket(configuration, { locale: wantedLocale, currency: settings.currency });
    return locale === configuration.locale && currency === configuration.currency;
  });
}

/** The details answer for the summary too, so a state holds only one of them. */
const keyIn = ({ answers, errors = {} }: ShopState, key: string): string | undefined =>
  [key.replace(/^product /, 'details '), key].find(
    (each) => Object.hasOwn(answers, each) || Object.hasOwn(errors, each),
  );

function answerIn(state: ShopState, shop: Shop, wanted: string): Tracked<unknown> | undefined {
  const key = keyIn(state, wanted);
  if (!key) return undefined;
  const age = Date.now() - state.time;
  const isFresh = age < FRESH_MS && age > -CLOCK_SKEW_MS;
  const isAnonymous = shop === shop.anonymous;
  const error = state.errors?.[key];
  if (error)
    return isFresh && isAnonymous ? track(Promise.reject(new IcmError(error.code, error.message, error))) : undefined;
  const holds = (isFresh || !PERISHABLE.test(key)) && (isAnonymous || !PERSONAL.test(key));
  return holds ? settled(state.answers[key]) : undefined;
}

pageAnswers.has = (shop, key) => statesFor(shop).some((state) => keyIn(state, key));
pageAnswers.answer = <T>(shop: Shop, key: string, load: () => Tracked<T>): Tracked<T> => {
  for (const state of statesFor(shop)) {
    const answer = answerIn(state, shop, key);
    if (answer) return answer as Tracked<T>;
  }
  return load();
};

const corrections = new WeakMap<Shop, WeakMap<ShopState, Promise<unknown>>>();

/** Reads again whatever in the page's state does not hold for this visitor now. Prices and stock go in one batch. */
export function correctState(shop: Shop): Promise<unknown> {
  const begun = corrections.get(shop) ?? new WeakMap<ShopState, Promise<unknown>>();
  corrections.set(shop, begun);
  return Promise.all(
    statesFor(shop).map((state) => {
      const keys = Object.keys({ ...state.answers, ...state.errors });
      if (!begun.has(state)) begun.set(state, Promise.allSettled(keys.map((key) => load(shop, key))));
      return begun.get(state)!;
    }),
  );
}

function load(shop: Shop, key: string): Promise<unknown> {
  const [, kind, subject = ''] = /^(\w+) ?([^]*)/.exec(key) ?? [];
  if (kind === 'configuration') return shop.configure();
  if (kind === 'list') return listProducts(shop, JSON.parse(subject) as ListQuery);
  return new ProductContext(shop, subject).load(kind as ProductField);
}
