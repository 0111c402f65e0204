// One team's app, with its own copy of the kit. The page's script tag has given the settings.
import { basket } from '@icm-elements/elements';
import '@icm-elements/elements/define/product-card';
import { type ReactNode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

// An installed app gets this from `icm-elements/react`, which the build writes after this has been checked.
declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a tag
  namespace JSX {
    interface IntrinsicElements {
      'icm-product-card': { sku: string };
    }
  }
}

function Offer({ sku }: { sku: string }): ReactNode {
  const [held, setHeld] = useState(0);
  useEffect(
    () => basket.subscribe((now) => setHeld(now?.lines.find((line) => line.sku === sku)?.quantity ?? 0)),
    [sku],
  );
  return (
    <>
      <icm-product-card sku={sku} />
      <p className="island-note" role="status">
        {held ? `${held} of these in your cart` : 'Not in your cart yet'}
      </p>
    </>
  );
}

const island = document.getElementById('react-island')!;
createRoot(island).render(<Offer sku={island.dataset.sku!} />);
