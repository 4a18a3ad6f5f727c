import { standIn } from '@mortise/module-testkit';
import { BillOfMaterials } from '@mortise/inventory';
import { money } from '@mortise/money';
import { BasketRule, LineFields } from '@mortise/sale';
import { fillSlot, slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { details, openStorefront } from '../storefront.fixture.js';

async function withFieldsOnMug({ standIns = [], ...options } = {}) {
  const declared = [
    { name: 'text', label: 'Words', maxLength: 12, required: true, price: money(250, 'USD') },
    { name: 'font', label: 'Font', maxLength: 9, choices: ['Plain', 'Script'] },
  ];
  const fieldsOf = async () => new Map([['mug', declared]]);
  const shop = await openStorefront({
    ...options,
    standIns: [standIn(LineFields, { fieldsOf }), ...standIns],
  });
  const add = (text, more) =>
    shop.shopper.submit('/products/mug', { 'fields.text': text, ...more });
  return { ...shop, declared, add, mug: await shop.product('mug', 1000) };
}

const lineIdsIn = ({ html }) =>
  [...html.matchAll(/name="remove" value="(.*?)"/g)].map(([, id]) => id);

it("asks for a product's fields with their prices, and keeps them after a refusal", async () => {
  const { shopper, add } = await withFieldsOnMug();
  expect((await shopper.open('/products/mug')).text).toContain(
    'Words: +$2.50 eachUp to 12 characters.Font (optional)',
  );
  const refused = await add('Far too many words', { 'fields.font': 'Script', quantity: 2 });
  expect([refused.status, refused.alert]).toEqual([400, 'Check the marked fields.']);
  expect(refused.text).toContain('+$2.50 each');
  expect(refused.fields).toMatchObject({
    'fields.text': 'Far too many words',
    'fields.font': 'Script',
    quantity: '2',
  });
  expect(refused.html.match(/name="[\w.]+"(?=[^>]*aria-invalid)/g)).toEqual(['name="fields.text"']);

  await shopper.open('/?locale=de');
  expect((await add('Far too many words')).text).toContain('höchstens 12 Zeichen');
  expect((await add('')).text).toContain('Bitte füllen Sie dieses Feld aus.');
});

it('keeps lines of one variant apart, and changes and removes each by its id', async () => {
  const { shopper, add } = await withFieldsOnMug();
  await add('<b>Ada</b>');
  const basket = await add('Bob', { 'fields.font': 'Script', 'fields.undeclared': 'x' });
  expect(basket.text).toMatch(
    /\$12\.50 eachWords: <b>Ada<\/b>\$12\.50.*Words: BobFont: Script\$12/,
  );
  expect((await shopper.open('/products/mug')).text).toContain('2 in your basket');

  const [ada, bob] = lineIdsIn(basket);
  const refused = await basket.submit('/basket', { [`quantity.${ada}`]: 200 });
  expect(refused.html.match(/value="\d+"(?=[^>]*aria-invalid)/g)).toEqual(['value="200"']);
  await basket.submit('/basket', { [`quantity.${ada}`]: 3 });
  const left = await basket.submit('/basket', { remove: bob });
  expect(left.text).toMatch(/^(?!.*Bob).*Words: <b>Ada<\/b>\$37\.50/);
});

it('does not add a product around its required field, and says what is missing', async () => {
  const { shopper, product, mug } = await withFieldsOnMug();
  await product('jug', 500);
  const basket = await shopper.submit('/products/jug');
  const tries = [
    await shopper.submit('/products/mug', { 'fields.text': undefined, 'fields.font': undefined }),
    await shopper.submit('/products/jug', { variantId: mug.id }),
    await basket.submit('/basket', { variantId: mug.id, quantity: 1 }),
  ];
  expect(tries.map(({ alert }) => alert)).toEqual(Array(3).fill('text: Fill this in.'));
  expect((await mug.stock()).ongoing).toBe(0);
});

it('says why a line no longer fits its fields, and lets it be removed', async () => {
  const { shopper, add, declared } = await withFieldsOnMug();
  await add('Ada');
  await add('Ada Lovelace');
  declared[0].maxLength = 5;
  const basket = await shopper.open('/checkout');
  expect(basket.text).toMatch(/mug now needs other details.*at most 5 characters.*Ada Lovelace/);
  const mended = await basket.submit('/basket', { remove: lineIdsIn(basket)[1] });
  expect((await mended.submit('/basket', { checkout: 'yes' })).text).toContain(
    '1 × mugWords: Ada$12.50',
  );
});

it("shows a line's fields and parts on the sale and in the account, beside the account's slot", async () => {
  const made = new Map();
  const greeter = fillSlot(slots.account, {}, (_needs, { customerId }) => `Hello ${customerId}`);
  const { shopper, add, product, mug } = await withFieldsOnMug({
    standIns: [standIn(BillOfMaterials, { partsOf: async () => made }), greeter],
  });
  made.set(mug.id, [(await product('cup', 100))(2)]);
  await shopper.submit('/account/register', {
    name: 'Ada',
    email: 'ada@example.com',
    password: 'a long password',
  });
  const notes = 'Words: <i>AdaEach contains: 2 × cup';
  expect((await add('<i>Ada')).text).toContain(notes);
  expect((await shopper.submit('/checkout', details)).text).toContain(`1 × mug${notes}`);
  const account = await shopper.open('/account');
  expect(account.text).toContain(`1 × mug${notes}`);
  expect(account.text).toMatch(/Hello cust\w+/);
});

it("shows a rule's objection in the basket and at checkout, until the basket meets it", async () => {
  const objectionTo = ({ totals }) => (totals.subtotal.amount < 2000 ? 'Order <more>.' : undefined);
  const { shopper, add } = await withFieldsOnMug({
    standIns: [standIn(BasketRule, { objectionTo })],
  });
  expect((await add('Ada')).text).toContain('Order <more>.');
  const checkout = await shopper.open('/checkout');
  expect(checkout.text).toContain('Order <more>.');
  expect((await checkout.submit('/checkout', details)).alert).toBe('Order <more>.');
  expect((await add('Ada')).text).not.toContain('Order <more>.');
});
