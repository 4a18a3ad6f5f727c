import { MortiseError } from '@mortise/modules';
import { isOpen } from '@mortise/payment';
import type { Context } from './needs.js';
import { awaitingMerchantOf, purchaseOf } from './purchase.js';

export function anonymise({ sales, payments }: Context, saleId: string): Promise<void> {
  return payments.withRecord(saleId, async (record) => {
    const { order: sale, attempt } = record;
    if (attempt && isOpen(attempt))
      throw new MortiseError(
        'conflict',
        'sale-unfinished',
        `Sale ${sale.number} is still being paid.`,
      );
    if (record.disputes.some(({ status }) => status === 'open')) {
      const message = `Sale ${sale.number} has an open dispute, for which its details are evidence.`;
      throw new MortiseError('conflict', 'sale-unfinished', message);
    }
    if (awaitingMerchantOf(purchaseOf(record)) > 0) {
      const message = `Sale ${sale.number} has money still to be paid back. Pay or waive it first.`;
      throw new MortiseError('conflict', 'sale-unfinished', message);
    }
    await sales.anonymise(saleId);
    if (attempt) await payments.forgetPayer(attempt);
  });
}
