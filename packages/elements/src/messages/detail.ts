export const detailMessages = {
  gallery: 'Product images',
  showImage: 'Image {number} of {total}',
  descriptionTitle: 'Description',
  attributesTitle: 'Details',
  attachmentsTitle: 'Downloads',
  bundleTitle: 'In the box',
  setTitle: 'In this set',
  setTotal: 'Your selection',
};
