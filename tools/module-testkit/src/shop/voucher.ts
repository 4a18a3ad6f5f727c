import { money, type Money } from '@mortise/money';

/** The `PartPaymentMethod` `voucher`, for tests of what shows a part payment. A code pays up to its US cents of every sale, and is never used up. */
export function testVoucher(worth: Readonly<Record<string, number>>): object {
  const worthOf = (account: string): number => worth[account] ?? 0;
  return {
    id: 'voucher',
    label: 'Voucher',
    inputs: [{ name: 'code', label: 'Code', maxLength: 20, required: true }],
    lookUp: ({ code }: { code: string }) =>
      Promise.resolve({ account: code, label: `Voucher ${code}` }),
    balanceOf: (account: string) => Promise.resolve(money(worthOf(account), 'USD')),
    take: ({ account }: { account: string }, { amount, currency }: Money) =>
      Promise.resolve(money(Math.min(amount, worthOf(account)), currency)),
    giveBack: () => Promise.resolve(),
  };
}
