import type { ManualChunkMeta } from 'rollup';

/**
 * Modules that several elements share, in groups that are nearly always needed together. Left alone, Rollup makes a
 * file for each combination of users, and a page with one card would fetch dozens.
 */
const GROUPS: Record<string, RegExp> = {
  product: /core\/dist\/(catalog\/(product|product-answer|product-link|attributes|image|own-prices)|util\/urls)\.js/,
  failure: /core\/dist\/http\/(failure|feedback)\.js/,
  details:
    /\/(near-viewport|details-controller|field-element|picture|retry-button|toggled-rating|icons|(product-price|add-to-cart|basket-count)\/define)\.js|\/messages\/(product|facts)\.js/,
  forms:
    /\/(stepper|stepper\.styles|select\.styles|field\.styles|notice\.styles|parse-quantity|step-quantity|keep-escape)\.js|messages\/quantity|directives\/live\.js/,
  basket:
    /core\/dist\/(basket|session)\/(?!handover|receive-handover|punchout|id-token)|\/(page-baskets|page-sessions|browser-token-store|browser-lock|provider|basket-controller|send-add)\.js/,
};

export function sharedChunkOf(id: string, meta: ManualChunkMeta): string | undefined {
  // Rollup would move what the groups share with the entry into a file that the entry has to wait for.
  if (isImportedByEntry(id, meta)) return 'entry';
  return Object.keys(GROUPS).find((name) => GROUPS[name]!.test(id.replaceAll('\\', '/')));
}

function isImportedByEntry(id: string, meta: ManualChunkMeta): boolean {
  const importers = new Set([id]);
  for (const importer of importers) {
    const info = meta.getModuleInfo(importer)!;
    if (info.isEntry) return true;
    for (const next of info.importers) importers.add(next);
  }
  return false;
}
