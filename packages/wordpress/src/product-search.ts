import { listProducts, type ProductSummary, Shop, toIcmError } from '@icm-elements/core';
import { h, i18n, settings, wp } from './wordpress.js';

const TYPING_PAUSE_MS = 250;
const SHOWN = 6;

let shop: Shop | undefined;

async function search(term: string): Promise<ProductSummary[]> {
  const { catalog } = (shop ??= new Shop(settings, { language: document.documentElement.lang, url: location.href }));
  const { skus } = await listProducts(shop, { search: term || '*', offset: 0, amount: SHOWN });
  if (skus.length || !term) return Promise.all(skus.map((sku) => catalog.summary(sku)));
  // A search finds no variation, and need not find a SKU at all.
  return catalog.product(term).then(
    (product) => [product],
    () => [],
  );
}

export function ProductSearch({ onChoose }: { onChoose: (sku: string) => void }): unknown {
  const { Button, Spinner, TextControl } = wp.components;
  const [term, setTerm] = wp.element.useState('');
  const [found, setFound] = wp.element.useState<ProductSummary[] | string | undefined>(undefined);

  wp.element.useEffect(() => {
    let isLatest = true;
    const show = (value: typeof found): void => void (isLatest && setFound(value));
    const timer = setTimeout(
      () => void search(term.trim()).then(show, (error: unknown) => show(toIcmError(error).message)),
      TYPING_PAUSE_MS,
    );
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [term]);

  const renderProduct = ({ sku, name, images }: ProductSummary): unknown =>
    h(
      Button,
      {
        key: sku,
        onClick: () => onChoose(sku),
        style: { display: 'flex', gap: 12, width: '100%', height: 'auto', textAlign: 'start' },
      },
      h('img', { src: images[0]?.files[0]?.url, alt: '', style: { width: 40, height: 40, objectFit: 'contain' } }),
      h('strong', null, name),
      sku,
    );
  const message =
    typeof found === 'string'
      ? found
      : found?.length === 0 && i18n.__('Nothing found. Try another word, or the exact SKU.', 'icm-elements');

  return h(
    'div',
    { style: { width: '100%' } },
    h(TextControl, {
      label: i18n.__('Search by name or SKU', 'icm-elements'),
      type: 'search',
      value: term,
      onChange: setTerm,
    }),
    found ? Array.isArray(found) && found.map(renderProduct) : h(Spinner),
    h('p', { role: 'status' }, message),
  );
}
