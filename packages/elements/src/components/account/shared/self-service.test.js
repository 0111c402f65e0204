import { expect } from 'chai';
import { signIn, signOut } from '../../../../dist/entries/index.js';
import {
  control,
  expectAccessible,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  submit,
} from '../../../../test/helpers.js';

const SENT = /If there is an account with these details/;
const RESET = '<icm-password-reset></icm-password-reset>';
const start = location.href;
let pages = 0;

/** As if on a new page, opened from a link with this query. */
function openPage(markup, link = '') {
  history.replaceState(null, '', `/page-${++pages}?keep=1&${link.split('?')[1] ?? ''}`);
  return mount(markup);
}

const ask = (root, email, more) => submit(root, { 'Email address': email, ...more }, 'Send me a link');
const setPassword = (root, password, repeat = password) =>
  submit(root, { 'New password': password, Repeat: repeat }, 'Set password');

describe('self-service', () => {
  afterEach(() => history.replaceState(null, '', start));

  it('resets a password by its mail, with each refusal in plain words', async () => {
    recordConsole();
    const shop = await openShop({ exposeHeaders: true });
    const asking = openPage(RESET);
    await ask(asking, 'private@example.com');
    await shows(asking, SENT);
    await expectAccessible(asking);
    const [{ link }] = await shop.call('mails');

    const root = openPage(RESET, link);
    for (const [passwords, message] of [
      [['new-pass-1', 'other'], /not the same/],
      [['short'], /shop’s rules/],
      [['sandbox'], /used this password recently/],
    ]) {
      await setPassword(root, ...passwords);
      await shows(root, message);
    }
    expect([location.search, focused().name]).to.eql(['?keep=1', 'password']);
    await expectAccessible(root);
    await shop.fail({ resource: 'security', status: 422, times: 1 });
    await setPassword(root, 'new-pass-1');
    await shows(root, /could not be stored/);
    await setPassword(root, 'new-pass-1');
    await shows(root, /^Your new password is set/);
    await signIn({ login: 'private@example.com', password: 'new-pass-1' });

    for (const [opened, message] of [
      [link, /expired or was used/],
      [link.slice(0, -6), /not complete or not valid/],
    ]) {
      const again = openPage(RESET, opened);
      await setPassword(again, 'new-pass-2');
      await shows(again, message);
      await control(again, 'Email address');
    }
  });

  it('says the same whether or not an account exists, or its mail failed', async () => {
    recordConsole();
    const shop = await openShop({ exposeHeaders: true });
    for (const fault of [undefined, { status: 500 }, { status: 404 }, { status: 503 }]) {
      if (fault) await shop.fail({ resource: 'security', times: 1, ...fault });
      const root = openPage(RESET);
      await ask(root, 'nobody@example.com');
      await shows(root, fault?.status === 503 ? /could not confirm/ : SENT);
    }
  });

  it('asks the security question once ICM wants it', async () => {
    const shop = await openShop({ securityQuestion: true, exposeHeaders: true });
    const root = openPage(RESET);
    await ask(root, 'private@example.com');
    await ask(root, 'private@example.com', { 'First name': 'Private', 'Last name': 'Customer', Answer: 'coffee' });
    await shows(root, SENT);
    expect((await shop.call('mails')).length).to.equal(1);
  });

  it('tells the author of a security question that it cannot see', async () => {
    recordConsole();
    const errors = [];
    await openShop({ securityQuestion: true });
    const root = openPage(RESET);
    root.addEventListener('icm-error', ({ detail }) => errors.push(detail.message));
    await ask(root, 'private@example.com');
    await shows(root, SENT);
    expect(errors.join()).to.contain('add with-security-question');
  });

  for (const query of ['?uid=1', '?Hash=secret']) {
    it(`says at once that a link with only ${query} is damaged`, async () => {
      await openShop();
      await shows(openPage(RESET, query), /link is not complete/);
      expect(location.search).not.to.match(/uid|Hash/);
    });
  }

  for (const version of [2, 3]) {
    it(`gets the token of a version ${version} captcha from the host`, async () => {
      const lines = recordConsole();
      const shop = await openShop({ captcha: `v${version}` });
      const root = openPage(RESET);
      await ask(root, 'private@example.com');
      await shows(root, /could not confirm/);
      expect(version === 3 || lines.join().includes('icmElementsConfig.captcha')).to.equal(true);
      const requests = [];
      for (const [token, message] of [
        ['wrong', /not a robot/],
        ['valid', SENT],
      ]) {
        root.firstChild.captcha = (request) => (requests.push(request), token);
        await ask(root, 'private@example.com');
        await shows(root, message);
      }
      expect([requests[0], (await shop.call('mails')).length]).to.eql([
        { version, siteKey: 'sandbox-key', action: 'forgotPassword' },
        1,
      ]);
    });
  }

  for (const [kind, exposeHeaders] of [
    ['private', true],
    ['business', false],
  ]) {
    it(`changes a ${kind} customer’s password and login (error headers ${exposeHeaders ? 'readable' : 'hidden'})`, async () => {
      await openShop({ exposeHeaders });
      const root = mount('<icm-credentials></icm-credentials>');
      await shows(root, /^Sign in to change/);
      await signInAs(kind);
      const change = (current, password) =>
        submit(root, { 'Current password': current, 'New password': password, Repeat: password }, 'Change password');
      await change('wrong', 'new-pass-1');
      await shows(root, exposeHeaders ? /current password is not right/ : /Check your current one/);
      await expectAccessible(root);
      await change('sandbox', 'new-pass-1');
      await shows(root, /Your password is changed/);
      expect((await control(root, 'Current password')).value).to.equal('');
      await submit(root, { 'New login': 'pending@example.com' }, 'Change login');
      await shows(root, /not valid, or is taken/);
      await submit(root, { 'New login': 'barista' }, 'Change login');
      await shows(root, /Your login is changed/);
      await signOut();
      await shows(root, /^Sign in to change your password or login\.$/);
      await signIn({ login: 'barista', password: 'new-pass-1' });
    });
  }

  for (const gdprCodes of ['causes', 'infos']) {
    it(`confirms a data request, once (codes in ${gdprCodes})`, async () => {
      recordConsole();
      const shop = await openShop({ gdprCodes });
      const element = '<icm-data-request-confirm></icm-data-request-confirm>';
      const { link } = await shop.call('requestData', 'private@example.com');
      await shop.fail({ resource: 'gdpr-requests', status: 503, times: 1 });
      const first = openPage(element, link);
      await press(first, 'Try again');
      await shows(first, /Your request is confirmed/);
      await shows(mount(element), /Your request is confirmed/);
      expect(location.search).to.equal('?keep=1');
      await expectAccessible(first);
      for (const [opened, message] of [
        [decodeURIComponent(link), /confirmed already/],
        [link.replace('ID=', 'ID=x'), /no such request/],
        [`${link}x`, /not complete/],
        ['', /open the link/],
      ]) {
        await shows(openPage(element, opened), message);
      }
    });
  }
});
