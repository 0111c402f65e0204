import '@icm-elements/elements/define/basket-count';
import '@icm-elements/elements/define/product-card';
import type {} from '@icm-elements/elements/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const shop = new URLSearchParams(location.search);

function App(): React.JSX.Element {
  const [sku, setSku] = useState('A-100');
  const [count, setCount] = useState(0);
  return (
    <icm-shop url={shop.get('url')} channel="Demo-Site" onicm-basket-change={(event) => setCount(event.detail.count)}>
      <icm-product-card sku={sku} quantity={2} with-quantity={sku !== 'A-100'} />
      <button onClick={() => setSku('B-200')}>Next product</button>
      <output>{count}</output>
      <icm-basket-count />
    </icm-shop>
  );
}

// @ts-expect-error: proves that the attributes have types
export const wrong = <icm-product-card with-quantity="yes" />;

createRoot(document.getElementById('app')!).render(<App />);
