import { expect } from 'chai';
import { addMessages } from '../../../dist/entries/index.js';
import { productListTexts } from '../../../dist/components/discovery/product-list/product-list.texts.js';
import { translator } from '../../../dist/runtime/language/translate.js';
import { eventually, mount, openShop, shows } from '../../../test/helpers.js';

describe('messages', () => {
  it('follow each language’s plural rules', async () => {
    addMessages('pl', {
      productCount: { one: '{count} produkt', few: '{count} produkty', other: '{count} produktów' },
    });
    const counts = (language) =>
      [0, 1, 2, 1500].map((count) =>
        translator(productListTexts, language)('productCount', { count }).replace(/\s/g, ' '),
      );
    expect(counts('en-US')).to.eql(['0 products', '1 product', '2 products', '1,500 products']);
    expect(counts('pl-PL')).to.eql(['0 produktów', '1 produkt', '2 produkty', '1500 produktów']);
    await eventually(() => expect(counts('fr-FR')).to.eql(['0 produit', '1 produit', '2 produits', '1 500 produits']));
  });

  it('differ between two shops on a page, and take an override at run time', async () => {
    await openShop();
    const button = (locale) =>
      `<icm-shop locale="${locale}"><icm-add-to-cart sku="A-100"></icm-add-to-cart></icm-shop>`;
    const root = mount(['de_DE', 'fr_FR', 'en_US'].map(button).join(''));
    await shows(root, 'In den Warenkorb Ajouter au panier Add to cart');
    addMessages('de_DE', { addToCart: 'Kaufen' });
    root.lastChild.locale = 'fr-FR';
    await shows(root, 'Kaufen Ajouter au panier Ajouter au panier');
  });
});
