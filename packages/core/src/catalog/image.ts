import { toIcmUrl } from '../util/urls.js';
import { isTrue, toList, toPositive, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';

export interface ImageFile {
  url: string;
  /** ICM's size class: `S`, `M`, `L` or `ZOOM`. */
  size?: string;
  width?: number;
  height?: number;
}

/** One view of a product, in every size that ICM has. */
export interface ProductImage {
  view?: string;
  files: ImageFile[];
}

export interface WireImage {
  effectiveUrl?: string;
  typeID?: string;
  viewID?: string;
  primaryImage?: WireBoolean;
  imageActualWidth?: WireNumber;
  imageActualHeight?: WireNumber;
}

/** Groups ICM's flat list by view, the primary view first. */
export function parseImages(wire: WireList<WireImage> | undefined, icmUrl: string): ProductImage[] {
  const views = new Map<string | undefined, ImageFile[]>();
  const images = toList(wire);
  for (const image of images) if (isTrue(image.primaryImage) && image.effectiveUrl) views.set(image.viewID, []);
  for (const { effectiveUrl: url, viewID, typeID, imageActualWidth, imageActualHeight } of images) {
    if (!url) continue;
    const file = {
      url: toIcmUrl(url, icmUrl),
      size: typeID,
      width: toPositive(imageActualWidth),
      height: toPositive(imageActualHeight),
    };
    views.set(viewID, [...(views.get(viewID) ?? []), file]);
  }
  return [...views].map(([view, files]) => ({ view, files }));
}
