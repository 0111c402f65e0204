import {
  type AnswerSource,
  cached,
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
import { holdsHtml } from '../html/sanitizer.js';
import { pagePart } from '../runtime.js';
import { inertTemplateOf } from './detect.js';
import { pageAnswers } from './page-answers.js';
import { readState, type ShopState, siteOf, STATE_ATTRIBUTE } from './state-format.js';

/** As long as the catalogue keeps an answer of its own. */
const FRESH_MS = 5 * 60_000;
/** A state from further in the future than this shows that one of the clocks is wrong. */
const CLOCK_SKEW_MS = 60_000;

/** What must be read again when the state is old, and for a customer. Names and images hold for all, and for long. */
const PERISHABLE = /^(configuration|price|stock|promotions|warranties|reviews)\b/;
const PERSONAL = /^(price|stock|promotions|list|links|warranties|reviews|facets|menu) /;

interface PageState {
  /** The latest first. */
  states: ShopState[];
  seen: WeakSet<Element>;
  holdsHtml?: boolean;
  corrections: WeakMap<Shop, WeakMap<ShopState, Promise<unknown>>>;
}

export const pageState = (): PageState =>
  pagePart('server state', (): PageState => {
    Object.assign(pageAnswers(), ANSWERS);
    return { states: [], seen: new WeakSet(), corrections: new WeakMap() };
  });

/** Takes in the state that a server left in an element's shadow root, if it did. */
export function absorbState(element: Element): void {
  const script = (inertTemplateOf(element)?.content ?? element.shadowRoot)?.querySelector(`script[${STATE_ATTRIBUTE}]`);
  const { seen, states } = pageState();
  if (!script || seen.has(script)) return;
  seen.add(script);
  const found = readState(script.textContent);
  pageState().holdsHtml ||= holdsHtml(JSON.stringify(found));
  for (const state of found) {
    states.unshift(state);
    // A page that swaps fragments for hours must not keep them all.
    setTimeout(() => states.splice(states.indexOf(state), 1), FRESH_MS);
  }
}

/** Those for the same site that came out in the locale and currency that this shop will. */
function statesFor({ settings, wantedLocale }: Shop): ShopState[] {
  return pageState().states.filter(({ site, answers: { configuration } }) => {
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

const ANSWERS: AnswerSource = {
  has: (shop, key) => statesFor(shop).some((state) => keyIn(state, key)),
  answer<T>(shop: Shop, key: string, load: () => Tracked<T>): Tracked<T> {
    for (const state of statesFor(shop)) {
      const answer = answerIn(state, shop, key);
      if (answer) return answer as Tracked<T>;
    }
    return load();
  },
};

/** Reads again whatever in the page's state does not hold for this visitor now. Prices and stock go in one batch. */
export function correctState(shop: Shop): Promise<unknown> {
  const begun = cached(pageState().corrections, shop, () => new WeakMap<ShopState, Promise<unknown>>());
  const correct = ({ answers, errors }: ShopState): Promise<unknown> =>
    Promise.allSettled(Object.keys({ ...answers, ...errors }).map((key) => load(shop, key)));
  return Promise.all(statesFor(shop).map((state) => cached(begun, state, () => correct(state))));
}

function load(shop: Shop, key: string): Promise<unknown> {
  const [, kind, subject = ''] = /^(\w+) ?([^]*)/.exec(key) ?? [];
  if (kind === 'configuration') return shop.configure();
  if (kind === 'list') return listProducts(shop, JSON.parse(subject) as ListQuery);
  // What is no field of a product is read again by the element that shows it.
  if (!(kind! in ProductContext.prototype)) return Promise.resolve();
  return new ProductContext(shop, subject).load(kind as ProductField);
}
