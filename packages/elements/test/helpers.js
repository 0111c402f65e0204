import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'axe-core/axe.min.js';
import { configure, signIn } from '../dist/entries/index.js';
import '../dist/entries/define.js';
import { createRuntime, swapRuntime } from '../dist/runtime/runtime.js';
// Loaded ahead, so that advice for authors is not still on its way when a test looks for it.
import '../dist/base/product/diagnostics.js';

const cleanUps = [];

beforeEach(() => swapRuntime(createRuntime()).life.abort());

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Points the page at a new sandbox, with a cookie of its own. */
export async function openShop(switches = {}, settings = {}) {
  const { url, channel } = await executeServerCommand('start-sandbox', switches);
  const call = async (member, ...args) => (await executeServerCommand('call-sandbox', { url, member, args })).result;
  // Not by the port, which comes round again and would find an earlier test's sign-in in storage.
  const cookieName = `token-${Math.random().toString(36).slice(2)}`;
  configure({ url, channel, cookieName, ...settings });
  cleanUps.push(() => call('close'));
  // They would pile up until the test server refuses the header.
  cleanUps.push(() => (document.cookie = `${cookieName}=;path=/;max-age=0`));
  return {
    url,
    channel,
    cookieName,
    call,
    fail: (fault) => call('fail', fault),
    calls: async (resource, method = 'GET') =>
      (await call('requests')).filter(
        (each) => each.method === method && new RegExp(`^${resource}$`).test(each.resource),
      ),
    lines: async () =>
      (await call('baskets')).flatMap(({ lines }) => lines.map(({ sku, quantity }) => `${quantity} ${sku}`)),
  };
}

export function mount(markup) {
  const root = document.createElement('main');
  root.innerHTML = markup;
  document.body.append(root);
  cleanUps.push(() => root.remove());
  return root;
}

/** Like `querySelectorAll`, but through shadow roots. */
export function findAll(root, selector) {
  return [...(root.shadowRoot?.children ?? []), ...root.children].flatMap((child) => [
    ...(child.matches(selector) ? [child] : []),
    ...findAll(child, selector),
  ]);
}

export const find = (root, selector) => findAll(root, selector)[0];

/** The text as it is rendered, with what only screen readers get. */
export function textOf(node) {
  const read = (each) => {
    if (each instanceof Text) return each.data;
    if (!(each instanceof Element) || getComputedStyle(each).display === 'none') return '';
    const assigned = each.assignedNodes?.() ?? [];
    const text = [...(assigned.length ? assigned : (each.shadowRoot ?? each).childNodes)].map(read).join('');
    return /^(inline|contents)$/.test(getComputedStyle(each).display) ? text : ` ${text} `;
  };
  return read(node).replace(/\s+/g, ' ').trim();
}

export function focused(root = document) {
  const active = root.activeElement;
  return active?.shadowRoot?.activeElement ? focused(active.shadowRoot) : active;
}

/** Repeats the assertions until they hold. */
export async function eventually(assertions) {
  for (let tries = 500; ; tries--) {
    try {
      return await assertions();
    } catch (error) {
      if (!tries) throw error;
      await new Promise((resume) => setTimeout(resume, 20));
    }
  }
}

/** Types into what has the focus, key by key: WebKit's driver drops the second of two equal ones in a text. */
export async function typeAndEnter(text) {
  for (const key of text) await sendKeys({ type: key });
  await sendKeys({ press: 'Enter' });
}

export const shows = (element, expected) =>
  eventually(() =>
    expected instanceof RegExp
      ? expect(textOf(element)).to.match(expected)
      : expect(textOf(element)).to.equal(expected),
  );

export const usable = (root, selector) =>
  eventually(() => {
    const control = find(root, `:is(${selector}):not(:disabled, [aria-disabled=true])`);
    expect(Boolean(control), `a usable ${selector}`).to.equal(true);
    return control;
  });

/** With the real pointer. */
export async function click(element) {
  await Promise.all(
    element
      .getRootNode()
      .getAnimations()
      .filter((each) => each.effect.getTiming().iterations === 1)
      .map((each) => each.finished),
  );
  element.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

export function type(input, text) {
  input.value = text;
  for (const name of ['input', 'change']) input.dispatchEvent(new Event(name, { bubbles: true }));
}

export async function addToBasket(root) {
  const element =
    root.localName === 'icm-add-to-cart' ? root : await eventually(() => find(root, 'icm-add-to-cart').shadowRoot.host);
  (await usable(element, 'button')).click();
  await element.updateComplete;
  await eventually(() => expect(element.matches(':state(added)'), textOf(element)).to.equal(true));
}

export function recordEvents(type) {
  const events = [];
  const listener = (event) => events.push(event);
  document.addEventListener(type, listener);
  cleanUps.push(() => document.removeEventListener(type, listener));
  return events;
}

export function recordConsole() {
  const lines = [];
  const { error, warn } = console;
  console.error = console.warn = (line) => lines.push(line);
  cleanUps.push(() => Object.assign(console, { error, warn }));
  return lines;
}

export async function expectAccessible(root) {
  await new Promise(requestAnimationFrame);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await window.axe.run(root, { runOnly: tags, preload: false });
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).to.eql([]);
}

export function choose(select, label) {
  select.value = [...select.options].find((option) => option.text.startsWith(label)).value;
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

/** The control that has this text or label, once there is one. */
export const control = (root, name) =>
  eventually(() => {
    const nameOf = (each) => each.ariaLabel ?? textOf(each.labels?.[0] ?? each);
    const found = findAll(root, 'button, input, select, textarea').find(
      (each) => nameOf(each).startsWith(name) && each.checkVisibility(),
    );
    expect(Boolean(found), `a control named ${name} in: ${textOf(root)}`).to.equal(true);
    return found;
  });

export const press = async (root, name) => (await control(root, name)).click();

/** Fills in fields by their labels, and presses the button. */
export async function submit(root, fields, button) {
  for (const [name, text] of Object.entries(fields)) type(await control(root, name), text);
  await press(root, button);
}

export const signInAs = (kind) => signIn({ login: `${kind}@example.com`, password: 'sandbox' });
