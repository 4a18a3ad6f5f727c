import { visitorAt } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { DAY, open } from '../balances.fixture.js';

const PATH = '/gift-cards/balance';

it("tells a balance in the shopper's language, and never shows the code again", async () => {
  const { address, issue, clock } = await open();
  const { code, lastFour } = await issue(1250, { expiresOn: '2030-01-31', note: 'For staff' });
  const shown = await visitorAt(address).submit(PATH, { code });
  expect(shown.text).toContain(
    `ending in ${lastFour}$12.50Valid untilJanuary 31, 2030Gift card code`,
  );
  expect(shown.html).not.toMatch(new RegExp(`${code}|For staff`));

  const wrong = await visitorAt(address).submit(PATH, { code: `${code}X` });
  expect([wrong.status, wrong.html.includes(code)]).toEqual([400, false]);

  clock.advance(31 * DAY);
  const german = await visitorAt(address, { 'accept-language': 'de' }).submit(PATH, { code });
  expect(german.text).toContain('Gültig bis31. Januar 2030Diese Geschenkkarte ist abgelaufen.');
});

it('is linked from the footer within a minute of the first card', async () => {
  const { address, issue, clock } = await open();
  const footer = async () => (await visitorAt(address).open('/slots/footer')).html;
  expect(await footer()).not.toContain(PATH);
  await issue(500);
  clock.advance(60);
  expect(await footer()).toContain(PATH);
});
