import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { DiscountCalculator } from '@mortise/pricing';
import { expect, it } from 'vitest';
import { details } from '../storefront.fixture.js';
import { allIn, japan, openMarkets } from './markets.fixture.js';
import { leaveNews, takeNews } from './moving.js';

const inTokyo = { ...details, country: 'JP', region: '', postalCode: '100-0001', city: 'Tokyo' };

it('moves a basket only when asked to or added to, and says what changed', async () => {
  const off = { id: 'off', label: 'OFF', amount: money(100, 'USD'), isCoupon: true };
  const discountsFor = async ({ currency, couponCode }) =>
    currency === 'USD' && couponCode ? [off] : [];
  const standIns = [standIn(DiscountCalculator, { discountsFor })];
  const { shopper, markets } = await openMarkets({ standIns });
  await shopper.submit('/products/mug');
  await (await shopper.submit('/products/cap')).submit('/basket/coupon', { code: 'OFF' });
  const arrived = await shopper.open('/basket?market=jp&locale=en');
  expect(arrived.path).toBe('/en_jp/basket');
  expect(arrived.text).toMatch(/priced for America, in USD.Move the basket to Japan.*\$15.00/);

  const refused = await shopper.submit('/en_jp/products/mug', { quantity: 0 });
  expect(refused.status).toBeGreaterThanOrEqual(400);
  expect((await shopper.open('/basket')).text).toMatch(/^Basket.*\$15.00/);

  const moved = await shopper.submit('/en_jp/products/mug');
  expect(moved.text).toMatch(
    /^Your basket is now priced for Japan, in JPY.cap is not sold here.The coupon OFF does not apply here.mug: was \$10.00, now ¥1,500.*¥3,000/,
  );
  const plain = await shopper.open('/basket');
  expect(plain.text).toMatch(/^Your basket is priced for Japan.*to America.*¥3,000/);
  expect(plain.html).toContain('action="/en_jp/basket"');

  // The basket's cookie would not follow to the market's own host.
  const swiss = await plain.submit('/basket/market', { market: 'ch' });
  expect([swiss.path, swiss.text]).toEqual([
    '/en_ch/basket',
    expect.stringMatching(/now CHF\s9.00/),
  ]);
  markets.pop();
  const stranded = await shopper.open('/en_ch/checkout');
  expect(stranded.text).toMatch(/^We no longer sell where.*in USD.mug: now \$10.00.*\$25.00/);
});

it('checks out in the basket’s market, and never in a currency that was not shown', async () => {
  const { shopper, markets } = await openMarkets();
  await shopper.submit('/products/mug');
  const dollars = await shopper.open('/checkout');
  expect(allIn(dollars, /name="country"(.*?)<\/select>/g)[0].match(/value="\w+"/g)).toHaveLength(2);
  expect(dollars.text).toMatch(/Is your country not listed.*Japan \(JPY\).*Liechtenstein/);
  const abroad = await dollars.submit('/checkout', { ...inTokyo, quote: 'yes' });
  expect(abroad.text).toMatch(
    /^We cannot deliver to Japan.*Move the basket to Japan \(JPY\)Checkout/,
  );
  expect((await abroad.submit('/checkout', { market: 'jp' })).path).toBe('/ja_jp/basket');

  // This tab still shows dollars, and even has the right number.
  const yen = await shopper.open('/de_jp/checkout');
  expect(yen.fields).toMatchObject({ city: 'Tokyo', shownCurrency: 'JPY' });
  const { expectedTotal, expectedRest } = yen.fields;
  const stale = await dollars.submit('/checkout', { ...inTokyo, expectedTotal, expectedRest });
  expect([stale.path, stale.text]).toEqual([
    '/ja_jp/checkout',
    expect.stringContaining('Nothing has been ordered'),
  ]);
  const misread = await yen.submit('/checkout', { shownCurrency: 'USD' });
  expect([misread.status, misread.alert]).toEqual([409, expect.stringContaining('Summe')]);

  const sale = await yen.submit('/checkout');
  expect(sale.path).toMatch(/^\/de_jp\/sales\//);
  const path = sale.path.replace('/de_jp', '');
  const returned = await shopper.open(`${path}/return`);
  expect(returned.text).toMatch(/Vielen Dank.*Becher.*1\.500\s¥/);
  expect(returned.html).toContain('href="/de_jp/basket"');
  markets.splice(markets.indexOf(japan), 1);
  expect((await shopper.open(sale.path)).text).toContain('¥1,500');
});

it('cuts a long list of changes to what a cookie holds, and says that there is more', () => {
  const cookies = {};
  const setCookie = (name, value) => (cookies[name] = value);
  const visit = { request: { cookies }, setCookie, view: { t: (text) => text } };
  leaveNews(
    visit,
    Array.from({ length: 100 }, (_, index) => `${index} ${'茶'.repeat(30)}`),
  );
  expect(cookies.mortise_moved.length).toBeLessThan(4000);
  const news = takeNews(visit);
  expect([news[0], news.at(-1)]).toEqual([`0 ${'茶'.repeat(30)}`, expect.stringMatching(/^More/)]);
  expect(takeNews(visit)).toEqual([]);
});

it('says that a line is not sold in the basket’s market, and how to get to the checkout', async () => {
  const { shopper } = await openMarkets();
  await shopper.submit('/products/cap');
  await shopper.submit('/en_jp/products/mug');
  expect((await shopper.open('/en_jp/basket')).text).toMatch(
    /^Basket.*cap is not sold here\..*To check out, remove what cannot be bought\./,
  );
});

it('explains a closed market to a shopper who was still browsing it', async () => {
  const { shopper, markets } = await openMarkets();
  await shopper.submit('/en_jp/products/mug');
  const mug = await shopper.open('/en_jp/products/mug');
  markets.splice(markets.indexOf(japan), 1);
  const added = await mug.submit('/products/mug');
  expect(added.text).toMatch(/^We no longer sell where.*mug: now \$10.00/);
  expect((await shopper.send('/en_jp/products/mug')).status).toBe(404);
});

it('signs out and in from a page whose market has closed', async () => {
  const { shopper, markets } = await openMarkets();
  const ada = { name: 'Ada', email: 'ada@example.com', password: 'correct horse battery' };
  const account = await shopper.submit('/en_jp/account/register', ada);
  markets.splice(markets.indexOf(japan), 1);
  expect((await account.submit('/account/sign-out')).text).toContain('You are signed out.');
  expect((await shopper.open('/account')).path).toMatch(/^\/account\/sign-in/);
  const body = new URLSearchParams(ada);
  await shopper.send('/en_jp/account/sign-in', { method: 'POST', body });
  expect((await shopper.open('/account')).path).toBe('/account');
});
