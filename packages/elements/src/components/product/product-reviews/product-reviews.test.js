import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import {
  control,
  eventually,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  submit,
  textOf,
  type,
  usable,
} from '../../../../test/helpers.js';

const DRAFT = { Title: '<b>Clear</b>', 'Your review': 'Never drips.' };

const asksForSignIn = (root) =>
  eventually(() => expect(Boolean(find(root, '[autocomplete=current-password]'))).to.equal(true));

async function writeDraft(root) {
  await press(root, 'Write a review');
  await press(root, '5 stars');
  for (const [name, text] of Object.entries(DRAFT)) type(await control(root, name), text);
}

async function submitAfterExpiry() {
  recordConsole();
  const shop = await openShop({}, { features: 'rating' });
  await signInAs('private');
  const root = mount('<icm-product-reviews sku="D-400"></icm-product-reviews>');
  await writeDraft(root);
  await shop.call('expireTokens', {});
  await press(root, 'Submit review');
  await asksForSignIn(root);
  return { shop, root };
}

describe('icm-product-reviews', () => {
  it('recovers from a failure, pages, and offers no writing without the toggle', async () => {
    recordConsole();
    const shop = await openShop();
    await shop.fail({ resource: 'products/PRESS-1/reviews', status: 503, times: 3 });
    const root = mount('<icm-product-reviews sku="PRESS-1" page-size="3"></icm-product-reviews>');
    await shows(root, /could not be loaded/);
    await expectAccessible(root);
    await press(root, 'Try again');
    await shows(root, /^Reviews 4\.0 31 reviews .* Ada Reed .* Ben Moss .* Anonymous .* Page 1 of 11/);
    await expectAccessible(root);
    await press(root, 'Next');
    await shows(root, /Dev Rao .* Page 2 of 11/);
    expect([focused().ariaLabel, find(root, '[part=write]')]).to.eql(['Reviews: Page 2 of 11', undefined]);
  });

  it('takes a guest through the sign-in to one review, which awaits moderation and can be deleted', async () => {
    const shop = await openShop({}, { features: 'rating' });
    const root = mount('<icm-product-reviews sku="D-400"></icm-product-reviews>');
    await press(root, 'Write a review');
    await submit(root, DRAFT, 'Submit review');
    await shows(root, /choose from one to five stars/);
    await eventually(() => expect(focused().ariaLabel).to.equal('1 star'));
    await sendKeys({ press: 'ArrowRight' });
    await expectAccessible(root);
    await press(root, 'Submit review');
    await asksForSignIn(root);
    await signInAs('private');
    await shows(root, /Thank you .* Your review .*<b>Clear<\/b> Never drips\. Anonymous .* Awaiting moderation/);
    expect((await shop.call('reviews')).map(({ stars, showsAuthor }) => [stars, showsAuthor])).to.eql([[2, false]]);
    await expectAccessible(root);

    await press(root, 'Delete review');
    await shows(root, /Delete your review\?/);
    await expectAccessible(root);
    find(root, '[part=confirm]').click();
    await shows(root, /Write a review Your review has been deleted\.$/);
    expect([await shop.call('reviews'), focused().id]).to.eql([[], 'status']);
  });

  it('keeps what was typed through a refusal, sends a double click once, and forgets it all at a sign-out', async () => {
    recordConsole();
    const shop = await openShop({}, { features: 'rating' });
    await signInAs('private');
    const root = mount('<icm-product-reviews sku="D-400"></icm-product-reviews>');
    await shop.fail({ resource: 'products/D-400/reviews', method: 'POST', status: 400, times: 1 });
    await press(root, 'Write a review');
    await press(root, '5 stars');
    await submit(root, DRAFT, 'Submit review');
    find(root, '[part=submit]').click();
    await shows(root, /The shop has declined this/);
    expect([find(root, 'textarea').value, (await shop.calls('products/D-400/reviews', 'POST')).length]).to.eql([
      'Never drips.',
      1,
    ]);

    await signOut();
    await press(root, 'Write a review');
    expect([(await control(root, 'Title')).value, findAll(root, ':checked').length]).to.eql(['', 0]);
    expect(textOf(root)).not.to.match(/declined/);
  });

  it('keeps a review through an expired session, and sends it after the sign-in', async () => {
    const { shop, root } = await submitAfterExpiry();
    await shows(root, /Your session has ended/);
    expect(find(root, 'textarea').value).to.equal('Never drips.');
    await signInAs('private');
    await shows(root, /Thank you .* Never drips\./);
    expect((await shop.call('reviews')).map(({ login }) => login)).to.eql(['private@example.com']);
  });

  for (const [name, leave] of [
    ['another user signs in', () => signInAs('business')],
    ['its author signs out', signOut],
  ])
    it(`forgets the review of an expired session when ${name}`, async () => {
      const { shop, root } = await submitAfterExpiry();
      await leave();
      await press(root, 'Write a review');
      expect((await control(root, 'Title')).value).to.equal('');
      expect(JSON.stringify({ ...sessionStorage })).not.to.contain('Never drips');
      expect(await shop.call('reviews')).to.eql([]);
    });

  it('offers the sign-in when the session has expired at a deletion', async () => {
    const { shop, root } = await submitAfterExpiry();
    await signInAs('private');
    await shows(root, /Thank you/);
    await shop.call('expireTokens', {});
    await press(root, 'Delete review');
    (await usable(root, '[part=confirm]')).click();
    await asksForSignIn(root);
    await shows(root, /Your session has ended/);
  });

  it('takes a draft along to another variation, which has its own reviews, but not to another product', async () => {
    const shop = await openShop({}, { features: 'rating' });
    await signInAs('private');
    const root = mount(
      '<icm-product sku="MUG-SAGE-S"><icm-product-variations></icm-product-variations><icm-product-reviews></icm-product-reviews></icm-product>',
    );
    const [variations, reviews] = root.firstChild.children;
    await writeDraft(reviews);
    await press(variations, 'Clay');
    await shows(reviews, / 14 reviews .* Submit review/);
    expect(find(reviews, 'textarea').value).to.equal('Never drips.');
    await press(reviews, 'Submit review');
    await shows(reviews, /Thank you/);
    expect((await shop.call('reviews')).map(({ sku }) => sku)).to.eql(['MUG-CLAY-S']);

    await press(variations, 'Sage');
    await shows(reviews, / 41 reviews .*Write a review/);
    await writeDraft(reviews);
    root.firstChild.sku = 'PRESS-1';
    await shows(reviews, / 31 reviews .*Write a review/);
    await press(reviews, 'Write a review');
    expect((await control(reviews, 'Title')).value).to.equal('');
  });
});
