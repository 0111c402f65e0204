import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import {
  choose,
  control,
  eventually,
  expectAccessible,
  find,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  submit,
  type,
  usable,
} from '../../../../test/helpers.js';

const FORM = '<icm-contact-form></icm-contact-form>';
const ADA = { Name: 'Ada Reed', Email: 'ada@example.com', Phone: '555 0100', Message: 'Is it <b>safe</b>?' };

describe('icm-contact-form', () => {
  afterEach(() => delete window.icmElementsConfig);

  it('keeps the message through a refusal, and sends it once', async () => {
    const shop = await openShop({ captcha: 'v3' }, { features: 'contactUs' });
    const tokens = ['wrong', 'valid'];
    window.icmElementsConfig = { captcha: () => tokens.shift() };
    const root = mount(FORM);
    await eventually(() => choose(find(root, 'select'), 'Returns'));
    await submit(root, { ...ADA, Email: 'ada@example' }, 'Send');
    await shows(root, /Please check “Email address”/);
    await eventually(() => expect(focused().name).to.equal('email'));
    await expectAccessible(root);
    await submit(root, { Email: ADA.Email }, 'Send');
    await shows(root, /not a robot/);

    const button = await usable(root, '[part~=submit]');
    button.click();
    button.click();
    await shows(root, /has been sent.*ada@example.com/);
    await expectAccessible(root);
    const mails = await shop.call('mails');
    expect(mails.map(({ subject, text }) => [subject, text.split('\n')[0]])).to.eql([['Returns', ADA.Message]]);
  });

  it('fills in a customer, leaves a lost answer in doubt, and forgets both at the sign-out', async () => {
    const shop = await openShop({ contactSubjects: false }, { features: 'contactUs' });
    recordConsole();
    await signInAs('private');
    const root = mount(FORM);
    await eventually(() => expect(find(root, '#email').value).to.equal('private@example.com'));
    await eventually(() => type(find(root, 'input#subject'), 'Lids'));
    await shop.fail({ resource: 'contact', method: 'POST', mode: 'lose-answer' });
    await submit(root, { Phone: ADA.Phone, Message: ADA.Message }, 'Send');
    await shows(root, /could not confirm/);
    expect((await control(root, 'Message')).value).to.equal(ADA.Message);
    expect(await shop.calls('contact', 'POST')).to.have.length(1);

    await shop.call('clearFaults');
    await shop.call('configure', { contactMailFails: true });
    await press(root, 'Send it again');
    await shows(root, /could not be sent/);
    await signOut();
    await eventually(() => expect(['#email', 'textarea'].map((each) => find(root, each).value)).to.eql(['', '']));
  });
});
