import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import {
  control,
  eventually,
  expectAccessible,
  find,
  findAll,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  submit,
  textOf,
  type,
  typeAndEnter,
} from '../../../../test/helpers.js';

async function open(switches) {
  const shop = await openShop(switches, { features: 'quickorder' });
  return { shop, root: mount('<icm-quick-order></icm-quick-order>') };
}

const paste = (root, text) => submit(root, { 'Or paste': text }, 'Check the list');

async function chooseFile(root, content) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([content], 'order.csv'));
  Object.assign(await control(root, 'Choose a CSV or Excel file'), { files: transfer.files }).dispatchEvent(
    new Event('change'),
  );
}

const rowsAre = (root, ...expected) =>
  eventually(() => {
    const rows = findAll(root, '[part=row]').map((row) =>
      [...findAll(row, 'input').map(({ value }) => value), textOf(row)].join(' ').trim(),
    );
    expect(rows.filter(Boolean)).to.eql(expected);
  });

const ordered = (root, ...expected) =>
  eventually(() => {
    const rows = findAll(root, '[part=row]').map((row) => findAll(row, 'input').map(({ value }) => value));
    expect(rows.flatMap(([sku, quantity]) => (sku ? `${quantity} ${sku}` : []))).to.eql(expected);
  });

async function choose(root, label, start) {
  const select = await control(root, label);
  select.value = [...select.options].find(({ text }) => text.startsWith(start)).value;
  select.dispatchEvent(new Event('change'));
}

describe('<icm-quick-order>', () => {
  it('previews typed rows, with the minimum and scale prices', async () => {
    const { root, shop } = await open();
    type(await control(root, 'SKU 1'), 'CUP-ESP');
    type(await control(root, 'SKU 3'), ' BEANS-250');
    type(await control(root, 'Quantity 3'), '12');
    await control(root, 'SKU 4');
    await shows(root, /2 rows ready/);
    expect(textOf(root)).to.match(/Espresso Cup \$18\.00 House Roast, 250 g \$1[0-6]\d\.\d\d/);
    await press(root, 'Add to cart');
    await shows(root, /2 products added/);
    await rowsAre(root);
    expect(await shop.lines()).to.eql(['2 CUP-ESP', '12 BEANS-250']);
  });

  it('goes on with Enter, and prices a retail set as its parts', async () => {
    const { root } = await open();
    (await control(root, 'SKU 1')).focus();
    for (const text of ['SET-BREW', '2', 'A-100', '1']) {
      // By then the minimum stands in the field.
      if (text === '1') await shows(root, /Gooseneck Kettle/);
      await typeAndEnter(text);
    }
    await shows(root, /\$149\.00 Gooseneck Kettle \$79\.00 2 rows ready \$228\.00/);
  });

  it('sends the good rows in one request, and keeps the others for correction', async () => {
    const { root, shop } = await open();
    await chooseFile(
      root,
      'Order\nMenge;Artikelnummer\n2,00;A-100\n1;NOPE\n3;CUP-ESP\n1;MUG\n1;E-500\n1;8.18E+12\n;D-400\n1;00042',
    );
    await shows(root, /2 rows ready, 6 to correct/);
    await expectAccessible(root);
    const button = await control(root, 'Add to cart');
    button.click();
    button.click();
    await shows(root, /2 products added/);
    await rowsAre(
      root,
      'NOPE 1 Row 4: No product has this SKU.',
      'CUP-ESP 3 Espresso Cup Row 5: Sold in multiples of 2.',
      'MUG 1 Stoneware Mug Row 6: It comes in variations. Enter the SKU of one.',
      'E-500 1 Brew Scale Row 7: Sold out.',
      '8.18E+12 1 Row 8: The spreadsheet has turned this SKU into a rounded number. Type it here, or format its column as text.',
      'D-400  Glass Carafe Row 9: Enter a number, such as 1.',
    );
    expect([await shop.lines(), (await shop.calls('baskets/.*/items', 'POST')).length]).to.eql([
      ['2 A-100', '1 00042'],
      1,
    ]);
    type(await control(root, 'SKU 1'), 'B-200');
    type(await control(root, 'Quantity 2'), '4');
    await press(root, 'Add to cart');
    await eventually(async () => expect((await shop.lines()).slice(2)).to.eql(['1 B-200', '4 CUP-ESP']));
  });

  it('keeps a row that ICM refuses, with its reason, and all after a failure', async () => {
    recordConsole();
    const { root, shop } = await open();
    await paste(root, 'A-100\t1\nD-400\t1\nFILTER-100\t9');
    await shows(root, /3 rows ready/);
    await shop.fail({ resource: 'baskets/*/items', mode: 'drop', times: 1 });
    await press(root, 'Add to cart');
    await shows(root, /3 rows ready.*No confirmation arrived/);
    await shop.call('setStock', 'D-400', 0);
    await press(root, 'Add to cart');
    await shows(root, /Glass Carafe Row 2: \w.* 1 to correct .*2 products added to your cart\. FILTER-100: \w/);
    expect(await shop.lines()).to.eql(['1 A-100', '5 FILTER-100']);
  });

  it('refuses a workbook or too much at once, and loses no row over it', async () => {
    const { root, shop } = await open();
    await paste(root, 'A-100');
    await chooseFile(root, 'PK\x03\x04');
    await shows(root, /This is a workbook/);
    await paste(root, 'B-200;1\n'.repeat(1000));
    await shows(root, /more than 1,000 rows/);
    await rowsAre(root, 'A-100 1 Gooseneck Kettle $79.00');
    expect([find(root, 'textarea').value.length, await shop.calls('products/B-200')]).to.eql([8000, []]);
  });

  it('shows the columns that it took, and reads the list anew when they are changed', async () => {
    const { root } = await open();
    type(await control(root, 'SKU 1'), 'D-400');
    await chooseFile(root, 'March\nItem,Material,Quantity,Stock\n10,A-100,2,3\n20,B-200,10,4');
    await shows(root, /order\.csv 2 rows were read from these columns.* 3 rows ready/);
    expect(findAll(root, 'th').map(textOf)).to.eql(['SKU Material', 'Quantity Quantity', 'Item', 'Stock']);
    expect(textOf(root)).to.include('1 row without a product left out');
    await expectAccessible(root);
    await choose(root, 'Quantity column', 'Stock');
    await ordered(root, '1 D-400');
    await press(root, 'Use these columns');
    await ordered(root, '1 D-400', '3 A-100', '4 B-200');
    await press(root, 'Discard this list');
    await ordered(root, '1 D-400');
    expect(findAll(root, '[part=columns]')).to.eql([]);
  });

  for (const [label, heading, text] of [
    ['SKU column', 'Supplier', 'Part No,Supplier Part No,Qty\nC-300,A-100,2\n9912,B-200,10'],
    ['Quantity column', 'Reorder', 'SKU,Qty,Reorder Qty\nA-100,57,2\nB-200,31,10'],
  ]) {
    it(`adds nothing until the ${label} is chosen`, async () => {
      const { root, shop } = await open();
      await paste(root, text);
      await shows(root, /It is not clear which column holds/);
      await press(root, 'Add to cart');
      await press(root, 'Use these columns');
      await shows(root, /Choose one column for the SKU and another/);
      expect((await control(root, label)).matches(':focus[aria-invalid=true]')).to.equal(true);
      await ordered(root);
      await expectAccessible(root);
      await choose(root, label, heading);
      await press(root, 'Use these columns');
      await shows(root, /2 rows ready/);
      await press(root, 'Add to cart');
      await shows(root, /2 products added/);
      expect([await shop.lines(), findAll(root, '[part=columns]')]).to.eql([['2 A-100', '10 B-200'], []]);
    });
  }

  it('asks about units and separators, for one row or for all', async () => {
    const { root } = await open();
    await paste(root, 'Material;Menge;ME\nA-100;2,000;ST\nB-200;3,000;KAR\nD-400;4,000;KAR');
    await shows(root, /can be read in two ways.* 3 to correct/);
    await choose(root, 'What does 2,000 mean?', '2 (');
    await press(root, 'Use these columns');
    await shows(root, /counts in “KAR”.* 1 row ready, 2 to correct/);
    type(await control(root, 'Quantity 2'), '18');
    await shows(root, /2 rows ready, 1 to correct/);
    await choose(root, 'Unit column', 'None');
    await press(root, 'Use these columns');
    await shows(root, /3 rows ready/);
    await ordered(root, '2 A-100', '3 B-200', '4 D-400');
  });

  it('reads an e-mail once for two presses, and shows its markup as text', async () => {
    const { root } = await open();
    await paste(root, '<img src=x> Hello,\n2 x A-100 and 10 x B-200');
    await press(root, 'Check the list');
    await shows(root, /2 rows ready/);
    await ordered(root, '2 A-100', '10 B-200');
    expect([find(root, 'details p').textContent, findAll(root, 'img')]).to.eql(['Row 1: <img src=x> Hello,', []]);
  });

  it('reprices for a customer, and keeps nothing of theirs afterwards', async () => {
    const { root } = await open();
    await paste(root, 'A-100');
    await signInAs('private');
    await rowsAre(root, 'A-100 1 Gooseneck Kettle $71.10');
    await signOut();
    await rowsAre(root);
    expect(textOf(root)).not.to.include('A-100');
  });
});
