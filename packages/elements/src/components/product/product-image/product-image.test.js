import { expect } from 'chai';
import { eventually, expectAccessible, find, mount, openShop } from '../../../../test/helpers.js';

describe('<icm-product-image>', () => {
  it('loads from ICM’s origin, named after the product, without changing size', async () => {
    const { url } = await openShop();
    const element = mount('<icm-product-image sku="A-100"></icm-product-image>').firstChild;
    await element.updateComplete;
    const heightWhileLoading = element.offsetHeight;
    await eventually(() => expect(find(element, 'img').naturalWidth).to.be.above(0));
    const { alt, currentSrc } = find(element, 'img');
    expect([alt, new URL(currentSrc).origin, element.offsetHeight]).to.eql([
      'Gooseneck Kettle',
      url,
      heightWhileLoading,
    ]);
    expect(heightWhileLoading).to.equal(352);
  });

  it('has all its sizes again after it was moved', async () => {
    await openShop();
    const root = mount('<icm-product-image sku="A-100"></icm-product-image>');
    const srcset = await eventually(() => find(root, 'img').srcset);
    root.append(root.firstChild);
    expect([srcset.endsWith('w'), find(root, 'img').srcset]).to.eql([true, srcset]);
  });

  it('shows a placeholder without an image, and for a broken one', async () => {
    await openShop();
    const root = mount(
      '<icm-product-image sku="NO-IMAGE"></icm-product-image><icm-product-image sku="A-100"></icm-product-image>',
    );
    await eventually(() => (find(root, 'img').srcset = 'data:image/png;base64,AAAA'));
    await eventually(() => expect(root.querySelectorAll(':state(empty)')).to.have.lengthOf(2));
    expect(find(root, 'img')).to.equal(undefined);
    await expectAccessible(root);
  });
});
