import type { ManualChunkMeta } from 'rollup';

/**
 * Modules that several elements share, in groups that are nearly always needed together. Left alone, Rollup makes a
 * file for each combination of users, and a page with one card would fetch dozens.
 */
const GROUPS: Record<string, RegExp> = {
  base: /\/base\/(base\.styles|templates)|\/product-element|lit-html\/(directive|directive-helpers|directives\/keyed)\.js/,
  controls: /\/base\/(control\.styles|field\.styles|icons)|core\/dist\/links/,
  details: /\/(near-viewport|details-controller|field-element|picture)\.js|\/messages\/(product|facts)\.js/,
  forms:
    /\/(stepper|stepper\.styles|select\.styles|notice\.styles|parse-quantity)\.js|messages\/quantity|directives\/live\.js/,
  basket:
    /core\/dist\/(basket|session)\/(?!api-token|handover|receive-handover|punchout|id-token)|\/(page-baskets|page-sessions|browser-token-store|browser-lock|provider|basket-controller|unknown-figure|basket-summary)\.js/,
};

/** The entry reaches all of core through its index, but uses none of these. They go with the elements that do. */
const NOT_FOR_ENTRY =
  /core\/dist\/.*\/(wishlists|customer-calls|self-service|categories|product-list|paging|variation-choice|summed-price|order-items|handover|receive-handover|punchout|id-token)\.js/;

export function sharedChunkOf(id: string, meta: ManualChunkMeta): string | undefined {
  const path = id.replaceAll('\\', '/');
  const group = Object.keys(GROUPS).find((name) => GROUPS[name]!.test(path));
  // Rollup would move what the groups share with the entry into a file that the entry has to wait for.
  return group ?? (!NOT_FOR_ENTRY.test(path) && isImportedByEntry(id, meta) ? 'entry' : undefined);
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
