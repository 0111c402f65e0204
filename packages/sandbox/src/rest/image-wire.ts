import { type Art, artPath, IMAGE_SIZES } from '../art/render.js';

export const imagesWire = (art: Art | undefined, views: string[]): object[] | undefined =>
  art &&
  views.flatMap((view) =>
    Object.entries(IMAGE_SIZES).map(([size, pixels]) => ({
      type: 'Image',
      typeID: size,
      viewID: view,
      primaryImage: view === 'front',
      imageActualWidth: pixels,
      imageActualHeight: pixels,
      effectiveUrl: artPath(art, view, size),
    })),
  );
