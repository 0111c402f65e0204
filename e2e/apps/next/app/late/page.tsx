import { connection } from 'next/server';
import { type ReactNode, Suspense } from 'react';
import { BasketCount } from '../basket-count';
import List from '../list/page';
import { AfterTiles } from './after-tiles';

async function Streamed(): Promise<ReactNode> {
  await connection();
  await new Promise((resume) => setTimeout(resume, 500));
  return (
    <AfterTiles>
      <List />
      <BasketCount />
    </AfterTiles>
  );
}

export default function Page(): ReactNode {
  return (
    <Suspense fallback="Loading">
      <Streamed />
    </Suspense>
  );
}
