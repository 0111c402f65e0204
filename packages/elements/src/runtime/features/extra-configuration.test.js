import { expect } from 'chai';
import { extraConfiguration, hasFeature } from '../../../dist/entries/index.js';
import { eventually, mount, openShop, recordConsole, shows, textOf } from '../../../test/helpers.js';

const COMPARE = '<icm-if feature="compare">On<span slot="else">Off</span></icm-if>';

describe('extraConfiguration', () => {
  it('switches features without a flash, and sets harmless properties under the kit’s prefix', async () => {
    const cmsCssProperties = 'accent: #a00;\nprimary:blue\nicm-radius:0\nlogo:url(/a.png)\nhidden:\\75rl(/a.png)';
    const shop = await openShop(
      { cmsFeatures: 'compare', cmsAddFeatures: 'storeLocator', cmsCssProperties, cmsJson: '{"banner":null}' },
      { features: 'extraConfiguration,rating' },
    );
    const lines = recordConsole();
    await shop.fail({ resource: 'cms', delay: 200 });
    const root = mount(`${COMPARE}<icm-store-locator></icm-store-locator>`);
    await root.firstChild.updateComplete;
    expect(textOf(root)).to.equal('');
    await shows(root, /^On.*8 stores/);
    expect(hasFeature('rating')).to.equal(false);
    expect(await extraConfiguration()).to.eql({ banner: null });
    const names = ['--icm-accent', '--icm-primary', '--icm-radius', '--primary', '--icm-logo', '--icm-hidden'];
    await eventually(() =>
      expect(names.map((name) => getComputedStyle(root).getPropertyValue(name))).to.eql([
        '#a00',
        'blue',
        '0',
        '',
        '',
        '',
      ]),
    );
    expect(lines.filter((line) => !line.includes('might load a file'))).to.eql([]);
  });

  it('goes on with the page’s own features when ICM has no such include', async () => {
    const shop = await openShop({}, { features: 'extraConfiguration,compare' });
    const lines = recordConsole();
    await shop.fail({ resource: 'cms', status: 404 });
    await shows(mount(`${COMPARE} <icm-product-price sku="A-100"></icm-product-price>`), /^On.*\$/);
    await eventually(() => expect(lines.join()).to.contain('goes on without extraConfiguration'));
  });
});
