import { ElementRenderer, type RenderInfo, renderThunked } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';

/** An element inside another's template, with what the template gives it. It is rendered on its own, later. */
export class NestedTag extends ElementRenderer {
  static override matchesClass(): boolean {
    return true;
  }

  readonly attributes = new Map<string, string>();
  readonly properties = new Map<string, unknown>();
  /** The nested element that it stands in, if any. */
  parent?: NestedTag;

  override setAttribute(name: string, value: string): void {
    this.attributes.set(name, value);
  }

  override setProperty(name: string, value: unknown): void {
    this.properties.set(name, value);
  }

  override renderAttributes(): string[] {
    return [];
  }

  override renderShadow(info: RenderInfo): string[] {
    this.parent = info.customElementInstanceStack.at(-2) as NestedTag | undefined;
    (info as Recording).nested.push(this);
    return [];
  }
}

interface Recording extends RenderInfo {
  nested: NestedTag[];
}

export interface Markup {
  /** The HTML round the nested elements' attributes and shadow roots: one more piece than there are of those. */
  pieces: string[];
  nested: NestedTag[];
}

/** What Lit writes for a `NestedTag`. Text and attribute values are escaped, so they cannot imitate it. */
const NESTED = /\s*defer-hydration><template shadowroot="open" shadowrootmode="open"><\/template>/;
const HYDRATION_MARKER = /<!--\/?lit-(part|node)[^>]*-->|<\?>/g;
const INDENTATION = /[ \t]*\n[ \t\n]*/g;
/** Lit writes a property binding of `false` as an attribute, which means true. */
const FALSE_PROPERTY = /\s(selected|checked)="false"/g;

export function markupOf(template: unknown, hostTag: string): Markup {
  const nested: NestedTag[] = [];
  const info = { elementRenderers: [NestedTag], customElementHostStack: [new NestedTag(hostTag)], nested };
  const html = collectResultSync(renderThunked(template, info));
  return {
    pieces: html.replace(HYDRATION_MARKER, '').replace(FALSE_PROPERTY, '').replace(INDENTATION, ' ').split(NESTED),
    nested,
  };
}
