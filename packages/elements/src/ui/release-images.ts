import type { ReactiveElement } from 'lit';

/** Chromium never frees a removed image with `sizes="auto"`, nor the tree round it, unless it loses its `srcset`. */
export function releaseRemovedImages(host: ReactiveElement): void {
  const srcsets = new Map<HTMLImageElement, string>();
  function sync(): void {
    for (const image of host.shadowRoot?.querySelectorAll<HTMLImageElement>('img[srcset]') ?? [])
      srcsets.set(image, image.srcset);
    for (const [image, srcset] of srcsets) {
      if (!image.isConnected) image.removeAttribute('srcset');
      else if (!image.srcset) image.srcset = srcset;
      if (!host.shadowRoot!.contains(image)) srcsets.delete(image);
    }
  }
  host.addController({ hostConnected: sync, hostUpdated: sync, hostDisconnected: sync });
}
