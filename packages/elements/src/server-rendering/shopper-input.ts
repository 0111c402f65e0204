import type { ReactiveElement } from 'lit';
import { PRESS_MARKER } from './state-format.js';

const CONTROLS = 'a, button, input, select, summary, details, img';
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
  if (!(element instanceof HTMLInputElement)) return false;
  return element.type === 'radio' ? element.checked && !element.defaultChecked : element.value !== element.defaultValue;
}

function enter(control: HTMLInputElement, { type, value }: HTMLInputElement): void {
  if (type === 'radio') return control.click();
  control.value = value;
  control.dispatchEvent(new Event(type === 'select-one' ? 'change' : 'input', { bubbles: true }));
}

const isText = (element: Element): boolean => element.matches('input:not([type=radio])');

/** Replaces the hosts' content, and carries over what the shopper has chosen, typed, focused and pressed. */
export async function replaceKeepingInput(hosts: Element[], replace: () => void): Promise<void> {
  const before = [...contentsOf(hosts)];
  const focused = before.find(
    ([, element]) => !element.shadowRoot && (element.getRootNode() as ShadowRoot).activeElement === element,
  );
  const pressed = before.filter(([, element]) => element.querySelector(`:is([${PRESS_MARKER}]:popover-open)`));
  // Choices first, since a new variation resets the quantity.
  const changed = before.filter(([, element]) => hasChanged(element)).sort(([, a], [, b]) => +isText(a) - +isText(b));
  const find = (name: string): HTMLInputElement | undefined =>
    contentsOf(hosts).get(name) as HTMLInputElement | undefined;

  replace();
  await settle(hosts);
  const after = contentsOf(hosts);
  for (const [name, old] of before) keepAppearance(old, after.get(name));
  for (const [name, old] of changed) {
    const control = find(name);
    if (control) enter(control, old as HTMLInputElement);
    await settle(hosts);
  }
  if (focused) moveFocus(focused[1] as HTMLInputElement, find(focused[0]));
  for (const [name] of pressed) {
    // A variation that was chosen just now has its price still to come.
    const end = Date.now() + ENABLING_MS;
    while (isLoading(find(name)) && Date.now() < end) await new Promise((resume) => setTimeout(resume, POLL_MS));
    find(name)?.click();
    await settle(hosts);
  }
}

const isLoading = (button: HTMLInputElement | undefined): boolean =>
  Boolean(button?.disabled && matches((button.getRootNode() as ShadowRoot).host, ':state(loading)'));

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
