import type { ReactNode } from 'react';

export default function Page(): ReactNode {
  return (
    <icm-product-list skus="B-200,D-400">
      <template>
        <icm-product-name />
        <icm-product-price />
        <icm-add-to-cart />
      </template>
    </icm-product-list>
  );
}
