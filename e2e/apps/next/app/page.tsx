import Link from 'next/link';
import type { ReactNode } from 'react';

export default function Page(): ReactNode {
  return (
    <main>
      <icm-product-card sku="A-100" quantity={2} with-quantity />
      <Link href="/list">More products</Link>
    </main>
  );
}

// @ts-expect-error: proves that the attributes have types
void (<icm-product-card with-quantity="yes" />);
