import { openSite } from '../e2e/helpers.js';

const FEATURES = 'wishlists,compare,recently,rating,quickorder';

/** Custom states cannot be listed from outside, so the page notes each element's internals. */
const NOTE_INTERNALS = `<script>
  window.internals = new WeakMap();
  const { attachInternals } = HTMLElement.prototype;
  HTMLElement.prototype.attachInternals = function () {
    return internals.set(this, attachInternals.call(this)).get(this);
  };
</script>`;

export const VISITORS = ['guest', 'customer'];

/** Opens a page of the elements' examples. A customer has a basket, a wish and a comparison, and opens the drawer. */
export async function openExamples(t, examples, visitor) {
  const markup = ({ script }) =>
    NOTE_INTERNALS + script.replace('defer', `defer data-features="${FEATURES}"`) + examples;
  const { page } = await openSite(t, markup, {
    switches: { customFields: 'merged' },
    visitor: { viewport: { width: 1000, height: 14_000 } },
  });
  await page.waitForLoadState();
  if (visitor === 'guest') return page;
  await page.evaluate(async () => {
    const { signIn, basket } = window.icmElements;
    await signIn({ login: 'business@example.com', password: 'sandbox' });
    await basket.add('B-200', 2);
    await basket.addCode('SAVE5');
  });
  for (const name of ['Add to wishlist', 'Compare', /^Cart \d/])
    await page.getByRole('button', { name }).first().click();
  return page;
}

/** The parts, slots and states that the elements have on the page now, whether or not they are documented. */
export const readRendered = (page) =>
  page.evaluate(() => {
    const found = new Set();
    (function visit(root) {
      for (const element of root.querySelectorAll('*')) {
        const note = (kind, names, { localName } = root.host ?? {}) =>
          localName && names.forEach((name) => found.add(`${kind} ${localName} ${name}`));
        const forwarded = element.getAttribute('exportparts')?.split(',') ?? [];
        note('part', [...element.part, ...forwarded.map((pair) => pair.split(':').at(-1))]);
        if (element.localName === 'slot') note('slot', [element.name || '(default)']);
        if (!element.shadowRoot) continue;
        note('state', [...(window.internals.get(element)?.states ?? [])], element);
        visit(element.shadowRoot);
      }
    })(document);
    return [...found].sort();
  });
