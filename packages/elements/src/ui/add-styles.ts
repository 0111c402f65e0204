import { type CSSResult, isServer } from 'lit';

/** For styles that come with code which few pages load. A server must put them into the class's own. */
export function addStyles({ shadowRoot }: Element, styles: CSSResult): void {
  const sheet = !isServer && styles.styleSheet;
  if (sheet && !shadowRoot!.adoptedStyleSheets.includes(sheet)) shadowRoot!.adoptedStyleSheets.push(sheet);
}
