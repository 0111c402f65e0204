import type { ExtraConfiguration, Shop } from '@icm-elements/core';
import { setRetry } from '../recovery.js';
import { refreshPage } from '../refresh.js';
import { logOnce } from '../report.js';
import { onClose, pagePart } from '../runtime.js';

/** Functions that only compute. Those that name a file are many, and browsers add more. */
const HARMLESS =
  /^(|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark|calc|min|max|clamp|var|cubic-bezier|(repeating-)?(linear|radial|conic)-gradient)$/i;

/** An escape could spell `url`. */
const fetchesNothing = (value: string): boolean =>
  !value.includes('\\') && [...value.matchAll(/([\w-]*)\(/g)].every(([, name]) => HARMLESS.test(name!));

/** In a layer and without specificity, so that the host's own values win. */
function createRule(): CSSStyleRule {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('@layer { :where(:root) {} }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  onClose(() => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet)));
  return (sheet.cssRules[0] as CSSGroupingRule).cssRules[0] as CSSStyleRule;
}

/** All get the kit's prefix: under a name such as `--primary`, they would restyle the host's own elements. */
function setProperties(properties: ExtraConfiguration['cssProperties']): void {
  const held = pagePart('feature extraConfiguration', (): { rule?: CSSStyleRule } => ({}));
  if (!properties.length && !held.rule) return;
  const { style } = (held.rule ??= createRule());
  style.cssText = '';
  for (const [name, value] of properties) {
    if (fetchesNothing(value)) style.setProperty(`--icm-${name.replace(/^icm-/, '')}`, value);
    else logOnce('warn', `The CSS property ${name} from ICM is ignored, since its value might load a file.`);
  }
}

/**
 * Applies what the shop's configuration brings.
 * @param startFeatures Starts those that are on, and have no element.
 */
export function follow(shop: Shop, startFeatures: () => void): void {
  const channel = pagePart('feature extraConfiguration channel', () => shop.settings.channel);
  const apply = (extra: ExtraConfiguration | undefined): void => {
    if (extra?.fault) logOnce('warn', extra.fault);
    // A page has one look, which another channel's `<icm-shop>` must not change.
    if (extra && shop.settings.channel === channel) setProperties(extra.cssProperties);
    startFeatures();
  };
  function ask(): void {
    setRetry(ask, false);
    void shop
      .configure()
      .then(
        ({ extra }) => apply(extra),
        () => setRetry(ask, true),
      )
      .then(refreshPage);
  }
  ask();
}
