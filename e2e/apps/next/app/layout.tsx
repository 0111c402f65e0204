import type { ReactNode } from 'react';
import { IcmElements } from './icm-elements';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <IcmElements />
        <icm-basket-button />
        {children}
      </body>
    </html>
  );
}
