import { formatPrice, IcmClient, type IcmError, listProducts, Shop } from '@icm-elements/core';
import type { Findings } from './findings.js';

const BATCH_RESOURCES = [
  {
    resource: 'productprices',
    api: 'pricing',
    without: 'Each price costs a request for the whole product, and has no scale prices or tax mode.',
  },
  { resource: 'inventories', api: 'inventory', without: 'Each stock level costs a request for the whole product.' },
] as const;

const SEARCH_TERMS = ['*', 'a', 'e'];

/** Some of the shop's SKUs, from its search. */
export async function findSkus(shop: Shop): Promise<string[]> {
  for (const search of SEARCH_TERMS) {
    const list = await listProducts(shop, { search, offset: 0, amount: 12 }).catch(() => undefined);
    if (list?.skus.length) return list.skus;
  }
  return [];
}

/** Resolves to the shop with the right id encoding, and a product that it has. */
export async function checkCatalogue(
  findings: Findings,
  first: Shop,
  givenSku?: string,
): Promise<{ shop: Shop; sku?: string }> {
  const candidates = givenSku ? [givenSku] : await findSkus(first);
  if (!candidates.length) {
    findings.note(
      'Products',
      'The search found none, so prices, stock and id encoding are not checked.',
      'Name a product with --sku.',
    );
    return { shop: first };
  }
  const isEncodingKnown = await checkEncoding(findings, first, candidates[0]!);
  const shop = new Shop(findings.settings);
  const sku = await pickSku(shop, candidates);
  try {
    const [product, price] = await Promise.all([shop.catalog.product(sku), shop.catalog.price(sku)]);
    if (price) findings.ok('Product', `${sku} is "${product.name}", at ${formatPrice(price, shop.language)}.`);
    else
      findings.problem(
        'Product',
        `${sku} has no price in ${shop.configuration?.currency}.`,
        'Give it one in ICM, or try another --sku or --currency.',
      );
  } catch (error) {
    findings.problem('Product', (error as IcmError).message, 'Name a product that is online with --sku.');
    return { shop };
  }
  if (!isEncodingKnown)
    findings.note('Id encoding', 'It could not be told.', 'For ICM 7.10 and 11, add legacyEncoding to features.');
  await checkBatches(findings, shop, sku);
  return { shop, sku };
}

/** One that can go into a basket, if there is any. */
async function pickSku({ catalog }: Shop, candidates: string[]): Promise<string> {
  for (const sku of candidates) {
    const product = await catalog.product(sku).catch(() => undefined);
    if (product?.type !== 'master' && product?.type !== 'retailSet' && product?.ownStock?.inStock) return sku;
  }
  return candidates[0]!;
}

/** An ICM that decodes ids twice finds the product when each character is percent-encoded twice. No other does. */
async function checkEncoding(findings: Findings, { settings }: Shop, sku: string): Promise<boolean> {
  const others = settings.features.filter((name) => name !== 'legacyEncoding');
  const client = new IcmClient({ ...settings, features: others });
  const finds = (id: string): Promise<boolean | undefined> =>
    client.send<{ sku?: string }>({ path: ['products', id] }).then(
      ({ body }) => String(body.sku) === sku,
      (error: IcmError) => (error.transient ? undefined : false),
    );
  const encoded = encodeURIComponent(sku).replace(/%..|[a-z\d]/gi, (each) =>
    each.length > 1 ? each : `%${each.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const isLegacy = await finds(encoded);
  if (isLegacy === undefined || (!isLegacy && !(await finds(sku)))) return false;

  findings.settings.features = isLegacy ? [...others, 'legacyEncoding'] : others;
  const text = isLegacy
    ? 'This ICM decodes ids twice, as 7.10 and 11 do.'
    : 'This ICM decodes ids once, as 12 and later do.';
  if (isLegacy === settings.features.includes('legacyEncoding')) findings.ok('Id encoding', text);
  else {
    const change = isLegacy ? 'Add legacyEncoding to features' : 'Remove legacyEncoding from features';
    findings.note(
      'Id encoding',
      text,
      `${change}, as in the tag below, or SKUs with / + % or a space will not be found.`,
    );
  }
  return true;
}

async function checkBatches(findings: Findings, { client, configuration }: Shop, sku: string): Promise<void> {
  const { locale, currency } = configuration!;
  for (const { resource, api, without } of BATCH_RESOURCES) {
    try {
      await client.send({ path: [resource], api, query: { sku }, locale, currency });
      findings.ok('Batches', `${resource} answers.`);
    } catch (thrown) {
      const { status, message } = thrown as IcmError;
      if (status === 404)
        findings.note(
          'Batches',
          `There is no ${resource} resource. ${without}`,
          'The kit works without it. Upgrade ICM to get it, or render on the server, which caches.',
        );
      else
        findings.problem(
          'Batches',
          `${resource} fails. ${message}`,
          `Let anonymous GET requests through to ${resource}, with its Accept header.`,
        );
    }
  }
}
