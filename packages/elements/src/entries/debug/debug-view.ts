// What `?icm-debug` shows. It is for authors, in English like the console.
import { adoptStyles, html, render } from 'lit';
import { styles } from './debug-view.styles.js';
import { FaultList, type Finding, startTagOf } from './fault-list.js';

const POLL_MS = 500;

class Panel {
  readonly #host = document.createElement('div');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #faults = new FaultList();
  /** With the outline that each had before. */
  readonly #outlined = new Map<HTMLElement, string>();
  #shown: Finding[] = [];

  constructor() {
    adoptStyles(this.#root, [styles]);
  }

  /** Through the style object, which no Content Security Policy forbids. */
  #outline(elements: HTMLElement[]): void {
    for (const [element, before] of this.#outlined) {
      if (elements.includes(element)) continue;
      element.style.outline = before;
      this.#outlined.delete(element);
    }
    for (const element of elements.filter((each) => !this.#outlined.has(each))) {
      this.#outlined.set(element, element.style.outline);
      element.style.outline = '3px dashed #c4170c';
    }
  }

  placeMarkers(): void {
    this.#root.querySelectorAll<HTMLElement>('.marker').forEach((marker, index) => {
      const element = this.#shown[index]![0];
      // An element without a box of its own is where its content is.
      const range = new Range();
      if (element?.isConnected) range.selectNode(element);
      const box = element?.getClientRects()[0] ?? range.getClientRects()[0];
      Object.assign(marker.style, {
        visibility: box ? '' : 'hidden',
        left: `${Math.max(box?.left ?? 0, 16)}px`,
        top: `${box?.top}px`,
      });
    });
  }

  update(): void {
    this.#shown = this.#faults.find();
    this.#outline(this.#shown.flatMap(([element]) => element ?? []));
    const items = this.#shown.map(
      ([element, messages], index) => html`<li>
      <button type="button" @click=${() => element?.scrollIntoView({ block: 'start' })}>
        <span class="number">${index + 1}</span>
        <span><code>${startTagOf(element)}</code>${messages.map((message) => html`<span class="message">${message}</span>`)}</span>
      </button>
    </li>`,
    );
    const verdict = items.length ? `${items.length} to fix` : 'nothing to fix';
    render(
      html`<aside lang="en" dir="ltr" aria-label="ICM Elements debugging">
      ${this.#shown.map((_, index) => html`<span class="marker" aria-hidden="true">${index + 1}</span>`)}
      <details open><summary>ICM Elements: ${verdict}</summary><ol>${items}</ol></details>
    </aside>`,
      this.#root,
    );
    this.placeMarkers();
    // Outside the body, which some hosts swap and others transform.
    if (!this.#host.isConnected) document.documentElement.append(this.#host);
  }
}

export function showPanel(): void {
  const panel = new Panel();
  setInterval(() => panel.update(), POLL_MS);
  addEventListener('scroll', () => panel.placeMarkers(), { capture: true, passive: true });
}
