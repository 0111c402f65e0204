'use client';

import { type ReactNode, useEffect, useState } from 'react';

export function BasketCount(): ReactNode {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    document.addEventListener('icm-basket-change', (event) => setCount(event.detail.count), listening);
    return () => listening.abort();
  }, []);
  return <output>{count}</output>;
}
