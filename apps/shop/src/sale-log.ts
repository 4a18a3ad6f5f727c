import { Checkout } from '@mortise/checkout';
import { Logger, defineModule, wrap, type Module } from '@mortise/modules';

/** Logs each new sale by wrapping checkout, which need not know what an operator wants to read. */
export const saleLogModule: Module = defineModule({
  name: 'sale-log',
  wraps: [
    wrap(Checkout, {
      order: 0,
      uses: { logger: Logger },
      create: ({ logger }) => ({
        submit: {
          after(purchase) {
            const { sale, payment, partPayments, isNew } = purchase;
            const method = (payment ?? partPayments?.[0])?.method;
            const facts = { sale: sale.number, status: sale.state.status, method };
            if (isNew) logger.info({ ...facts, ...sale.totals.total }, 'sale placed');
            return purchase;
          },
        },
      }),
    }),
  ],
});
