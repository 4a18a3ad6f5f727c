import { conformanceChecks, methodOf } from '@mortise/payment-testkit';
import { expect, it } from 'vitest';
import { creditorReference } from './creditor-reference.js';
import { paymentInvoiceModule } from './index.js';

const checks = await conformanceChecks(async () => ({
  method: await methodOf(paymentInvoiceModule),
}));
it.each(checks)('$name', ({ run }) => run());

it("gives ISO 11649's own example its check digits", () => {
  expect(creditorReference('539007547034')).toBe('RF18539007547034');
});

it('is due the configured number of days after the sale', async () => {
  const method = await methodOf(paymentInvoiceModule, {
    invoice: { dueDays: 30, instructions: 'Pay us.' },
  });
  const request = { saleNumber: '539007547034', createdAt: new Date('2030-01-15T10:00Z') };
  expect(await method.start(request)).toEqual({
    status: 'due',
    reference: 'RF18539007547034',
    dueAt: new Date('2030-02-14T10:00Z'),
    instructions: 'Pay us.',
  });
});

const account = { accountHolder: 'Ada Weber', iban: 'de89 3704 0044 0532 0130 00' };

it('gives the bank details with the instructions, in the language of the order', async () => {
  const method = await methodOf(paymentInvoiceModule, {
    invoice: { ...account, bic: 'cobadeffxxx', bank: 'Commerzbank', instructions: 'Danke.' },
  });
  const request = { saleNumber: '1', createdAt: new Date(0), order: { locale: 'de-DE' } };
  expect(method.payee).toMatchObject({ iban: 'DE89370400440532013000', bic: 'COBADEFFXXX' });
  expect((await method.start(request)).instructions).toBe(
    'Danke.\nKontoinhaber: Ada Weber\nIBAN: DE89 3704 0044 0532 0130 00\nBIC: COBADEFFXXX\nBank: Commerzbank',
  );
});

it.each([
  [{ iban: 'DE89 3704 0044 0532 0130 01' }, 'check digits'],
  [{ iban: 'DE89 7304 0044 0532 0130 00' }, 'check digits'],
  [{ bic: 'COBADEFFX' }, '8 or 11'],
  [{ accountHolder: '' }, 'both an account holder and an IBAN'],
])('refuses the bank details %o', async (change, cause) => {
  const settings = { invoice: { ...account, ...change } };
  await expect(async () => methodOf(paymentInvoiceModule, settings)).rejects.toThrow(cause);
});

it("names a market's own account, never with the shop's bank", async () => {
  const shops = {
    accountHolder: 'Ada',
    iban: 'DE89370400440532013000',
    bic: 'COBADEFF',
    bank: 'Home',
  };
  const iban = 'GB82WEST12345698765432';
  const method = await methodOf(paymentInvoiceModule, {
    invoice: shops,
    scopes: { uk: { invoice: { iban, dueDays: 1 } } },
  });
  expect([method.payeeIn('uk'), method.payeeIn('jp')]).toEqual([
    { accountHolder: 'Ada', iban },
    shops,
  ]);
  const started = await method.start({
    saleNumber: '1',
    createdAt: new Date(0),
    order: { market: 'uk' },
  });
  expect(started).toMatchObject({
    dueAt: new Date('1970-01-02'),
    instructions: expect.stringMatching(/GB82[ \w]+$/),
  });
});
