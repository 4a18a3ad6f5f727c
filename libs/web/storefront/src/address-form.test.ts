import { chooseByRegion } from '@mortise/address';
import { catalogModule } from '@mortise/catalog';
import { customerModule } from '@mortise/customer';
import { defineModule, provide } from '@mortise/modules';
import { money } from '@mortise/money';
import { ShippingMethod } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import { expect, it } from 'vitest';
import { details, openStorefront } from './storefront.fixture.js';

/** Delivery is free, but Alaska has only a depot to collect from. */
const carrier = {
  async optionsFor({ destination = { country: 'US' }, reportAddressProblem }) {
    const listed = destination.country === 'US' ? ['AK'] : [];
    const { choice: isFar, problem } = chooseByRegion(
      destination,
      listed,
      (holding) => holding.length > 0,
    );
    if (problem) reportAddressProblem(problem);
    const price = money(0, 'USD');
    return [
      isFar
        ? { id: 'depot', label: 'Depot', price, onlyIfChosen: true }
        : { id: 'post', label: 'Post', price },
    ];
  },
};

async function open() {
  const provides = [provide(ShippingMethod, { create: () => carrier })];
  const shop = await openStorefront({
    optional: [catalogModule, customerModule, defineModule({ name: 'carrier', provides })],
  });
  await shop.product('mug', 1000);
  await shop.shopper.submit('/products/mug');
  return shop;
}

function regionsIn({ html }) {
  const [list = ''] = html.match(/<select[^>]*name="region".*?<\/select>/) ?? [];
  return [...list.matchAll(/<option[^>]*>(.*?)</g)].map(([, label]) => label);
}

it("lists the country's regions, and takes no order while the rate depends on one that is missing or wrong", async () => {
  const { shopper } = await open();
  const form = await shopper.open('/checkout');
  expect(regionsIn(form).slice(0, 3)).toEqual(['Choose…', 'Alabama', 'Alaska']);
  expect(form.text).toContain('Tax or delivery depends on it.');
  const missing = await form.submit('/checkout', { ...details, postalCode: '00000' });
  expect([missing.status, missing.html]).toEqual([
    400,
    expect.stringMatching(/name="region"[^>]*aria-invalid/),
  ]);
  const wrong = await missing.submit('/checkout', { region: 'TX', postalCode: '99501' });
  expect([wrong.status, wrong.text]).toEqual([
    400,
    expect.stringContaining('The postal code is not in this state'),
  ]);
  expect((await wrong.submit('/checkout', { postalCode: '75001' })).text).toMatch(
    /^Thank you.*Exampleton, TX 75001/s,
  );
});

it("does not take a region from one country's list for another country", async () => {
  const { shopper } = await open();
  const form = await shopper.open('/checkout');
  const moved = { ...details, region: 'WA', country: 'AU' };
  for (const more of [{ quote: 'yes' }, { city: '' }]) {
    const shown = await form.submit('/checkout', { ...moved, ...more });
    expect(regionsIn(shown)).toContain('Western Australia');
    expect(shown.fields).toMatchObject({ country: 'AU', region: '' });
  }
  const rock = await form.submit('/checkout', { ...moved, country: 'GI', city: '' });
  expect([regionsIn(rock), rock.fields.region]).toEqual([[], '']);
});

it('preselects no option that has to be chosen', async () => {
  const { shopper } = await open();
  const far = await shopper.submit('/checkout', { ...details, postalCode: '99501', quote: 'yes' });
  expect((await far.submit('/checkout')).status).toBe(400);
  expect((await far.submit('/checkout', { shippingMethod: 'depot' })).text).toMatch(/^Thank you/);
});

it('shows a region that was saved as free text, and lists another country without saving', async () => {
  const { shopper } = await open();
  await shopper.submit('/account/register', {
    email: details.email,
    name: 'Ann',
    password: 'a long password',
  });
  const address = buyer.shippingAddress;
  const listed = await shopper.submit('/account/addresses/new', {
    ...address,
    country: 'JP',
    relist: 'yes',
  });
  expect([regionsIn(listed), listed.fields.city]).toEqual([
    expect.arrayContaining(['Tokyo']),
    'Exampleton',
  ]);
  expect((await shopper.open('/account')).text).not.toContain('Exampleton');

  let path = '/account/addresses/new';
  for (const [region, shown] of [
    ['Calif.', 'CA'],
    ['<Narnia>', '<Narnia>'],
  ]) {
    ({ path } = await (await shopper.submit(path, { ...address, region })).follow('Change'));
    expect((await shopper.open('/checkout')).fields.region).toBe(shown);
  }
});
