export const productGalleryTexts = {
  en: {
    gallery: 'Product images',
    showImage: 'Image {number} of {total}',
  },
};

export const translations = {
  de: {
    gallery: 'Produktbilder',
    showImage: 'Bild {number} von {total}',
  },
  fr: {
    gallery: 'Images du produit',
    showImage: 'Image {number} sur {total}',
  },
};
