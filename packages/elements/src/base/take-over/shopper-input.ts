import type { ReactiveElement } from 'lit';
import { RELOAD_ADVICE } from '../../runtime/server-state/detect.js';
import { PRESS_MARKER } from '../../runtime/server-state/state-format.js';
import { rulesOf, type TakeOverRules } from './rules.js';

const CONTROLS = 'a, button, input, textarea, select, summary, details, img';
const POLL_MS = 25;
const ENABLING_MS = 10_000;

/** Every element in the hosts' shadow roots, however deep, under a name that its replacement will have too. */
function contentsOf(hosts: Element[]): Map<string, Element> {
  const found = new Map<string, Element>();
  function visit(host: Element, path: string): void {
    const counts = new Map<string, number>();
    for (const element of host.shadowRoot?.querySelectorAll('*') ?? []) {
      if (!element.shadowRoot && !element.matches(CONTROLS)) continue;
      // With a list's tile goes its SKU, so that a press never lands on another product.
      const kind = [element.localName, element.getAttribute('part'), element.getAttribute('sku')].join();
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const name = `${path}/${kind}${counts.get(kind)}`;
      found.set(name, element);
      visit(element, name);
    }
  }
  hosts.forEach((host, index) => visit(host, String(index)));
  return found;
}

/** Takes microtasks only, so that the browser neither paints nor takes input meanwhile. */
async function settle(hosts: Element[]): Promise<void> {
  for (let isBusy = true; isBusy;) {
    const elements = [...hosts, ...contentsOf(hosts).values()] as ReactiveElement[];
    const pending = elements.filter((element) => element.isUpdatePending && element.renderRoot);
    await Promise.allSettled(pending.map((element) => element.updateComplete));
    isBusy = pending.length > 0;
  }
}

/** A selector that a browser does not know matches nothing. */
export const matches = (element: Element, selector: string): boolean => element.matches(`:is(${selector})`);

/** Whether the shopper is in the middle of a press, or has a select's list open. */
export const isInUse = (hosts: Element[]): boolean =>
  hosts.some(
    (host) =>
      host.matches(':active') ||
      (host.matches(':focus-within') &&
        [...contentsOf([host]).values()].some((element) => matches(element, 'select:open'))),
  );

function hasChanged(element: Element): boolean {
  if (element instanceof HTMLSelectElement) {
    return (
      element.selectedIndex !==
      Math.max(
        0,
        [...element.options].findIndex((option) => option.defaultSelected),
      )
    );
  }
  if (!(element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)) return false;
  if (element.type === 'checkbox') return element.matches(':checked:not([checked]), [checked]:not(:checked)');
  return element.type === 'radio' ? element.matches(':checked:not([checked])') : element.value !== element.defaultValue;
}

function enter(control: HTMLInputElement, { type, value, files, checked }: HTMLInputElement): void {
  if (type === 'radio') return control.click();
  if (type === 'checkbox') return control.checked === checked ? undefined : control.click();
  if (files) control.files = files;
  else control.value = value;
  control.dispatchEvent(new CustomEvent(files || type === 'select-one' ? 'change' : 'input', { bubbles: true }));
}

const isText = (element: Element): boolean =>
  element.matches('textarea, input:not([type=radio], [type=checkbox], [type=file])');

type Named = [name: string, element: Element];

const hostOf = (element: Element): Element => (element.getRootNode() as ShadowRoot).host;
const standsIn = (element: Element, ...kinds: TakeOverRules['input'][]): boolean =>
  kinds.includes(rulesOf(hostOf(element).constructor).input);

/**
 * The server's DOM tells what was pressed and what the fields hold now, but not in which order, nor how often. An add is
 * repeated only where it is sure to add what the shopper saw when they pressed it.
 */
function sortPresses(pressed: Named[], changed: Named[]): { sure: Named[]; unsure: Named[] } {
  const isTypedOver = ([, button]: Named): boolean =>
    standsIn(button, 'stepper') && changed.some(([, field]) => hostOf(field) === hostOf(button));
  const presses = pressed.filter((press) => !isTypedOver(press));
  const hasStepped = presses.some(([, button]) => standsIn(button, 'stepper'));
  const hasChosen = changed.some(([, field]) => standsIn(field, 'stepper', 'choice'));
  // Safari focuses nothing on a click.
  const cameLast = (button: Element): boolean => button.matches(':focus') || document.activeElement === document.body;
  const unsure = presses.filter(
    ([, button]) => standsIn(button, 'add') && (hasStepped || (hasChosen && !cameLast(button))),
  );
  return { sure: presses.filter((press) => !unsure.includes(press)), unsure };
}

/** Replaces the hosts' content, and carries over what the shopper has chosen, typed, focused and pressed. */
export async function replaceKeepingInput(hosts: Element[], replace: () => void): Promise<void> {
  const before = [...contentsOf(hosts)];
  const focused = before.find(
    ([, element]) => !element.shadowRoot && (element.getRootNode() as ShadowRoot).activeElement === element,
  );
  // Choices first, since a new variation resets the quantity.
  const changed = before.filter(([, element]) => hasChanged(element)).sort(([, a], [, b]) => +isText(a) - +isText(b));
  // Whoever was told that their press came to nothing does not expect it to act later.
  const wasTold = hosts.some(({ shadowRoot }) => shadowRoot?.getElementById(RELOAD_ADVICE));
  const { sure, unsure } = sortPresses(
    before.filter(([, element]) => !wasTold && element.querySelector(`:is([${PRESS_MARKER}]:popover-open)`)),
    changed,
  );
  const repeat = async (
    actions: Named[],
    act: (fresh: HTMLInputElement, old: HTMLInputElement) => void,
  ): Promise<void> => {
    for (const [name, old] of actions) {
      const fresh = await whenUsable(hosts, name);
      if (fresh) act(fresh, old as HTMLInputElement);
      await settle(hosts);
    }
  };
  // A list's sorting and paging replace its tiles, so they wait for what was pressed in those.
  const ofLists = [...changed, ...sure].filter(([, element]) => standsIn(element, 'list'));
  const isOfList = (action: Named): boolean => ofLists.includes(action);

  // The system's file dialog may be open just now, and will answer to the old field.
  for (const each of before)
    if (each[1].matches('[type=file]')) each[1].addEventListener('change', () => void repeat([each], enter));

  replace();
  await settle(hosts);
  const after = contentsOf(hosts);
  for (const [name, old] of before) keepAppearance(old, after.get(name));
  await repeat(
    changed.filter((each) => !isOfList(each)),
    enter,
  );
  if (focused && document.activeElement === document.body)
    moveFocus(focused[1] as HTMLInputElement, contentsOf(hosts).get(focused[0]) as HTMLInputElement | undefined);
  await repeat(
    sure.filter((each) => !isOfList(each)),
    (button) => button.click(),
  );
  await repeat(unsure, (button) => (hostOf(button) as Element & { askAgain(): void }).askAgain());
  await repeat(changed.filter(isOfList), enter);
  await repeat(sure.filter(isOfList), (button) => button.click());
}

/** A variation that was chosen just now has its price still to come, and a page in another currency has everything. */
async function whenUsable(hosts: Element[], name: string): Promise<HTMLInputElement | undefined> {
  for (const end = Date.now() + ENABLING_MS; ; await new Promise((resume) => setTimeout(resume, POLL_MS))) {
    const contents = contentsOf(hosts);
    const control = contents.get(name) as HTMLInputElement | undefined;
    const isLoading = [...hosts, ...contents.values()].some((element) => matches(element, ':state(loading)'));
    if ((control && !control.disabled) || !isLoading || Date.now() > end) return control;
  }
}

function keepAppearance(old: Element, fresh: Element | undefined): void {
  if (old instanceof HTMLDetailsElement) fresh?.toggleAttribute('open', old.open);
  // A new element would be blank until it had decoded the same file again.
  const isShown = old instanceof HTMLImageElement && old.complete && old.naturalWidth > 0 && old.part.contains('image');
  if (isShown && old.src === (fresh as HTMLImageElement | undefined)?.src) fresh!.replaceWith(old);
}

function moveFocus(old: HTMLInputElement, fresh: HTMLInputElement | undefined): void {
  fresh?.focus({ preventScroll: true });
  if (isText(old)) fresh?.setSelectionRange(old.selectionStart, old.selectionEnd);
}
