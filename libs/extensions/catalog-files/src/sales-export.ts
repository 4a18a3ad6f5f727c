import type { Checkout } from '@mortise/checkout';
import {
  MortiseError,
  dayOf,
  faultInDays,
  includesDay,
  oneService,
  type Clock,
  type Days,
  type Service,
} from '@mortise/modules';
import type { Sale, Sales } from '@mortise/sale';
import { csvText } from './csv-text.js';
import { salesHeader, salesRows } from './sales-columns.js';

/** Writes sales out as CSV, a piece at a time. */
export interface SalesExport {
  /** A row for each line, newest sale first. A sale's own amounts are on its first row only, so that columns can be summed. */
  sales(days: Days, write: (text: string) => Promise<void>): Promise<void>;
}

/** The service through which an app exports sales. */
export const SalesExport: Service<SalesExport, 'one'> = oneService('SalesExport');

/** Makes the exporter. Without `checkout` it knows of no payment. */
export function createSalesExport({
  clock,
  sales,
  checkout,
}: {
  readonly clock: Clock;
  readonly sales: Sales;
  readonly checkout?: Pick<Checkout, 'withPayments'> | undefined;
}): SalesExport {
  const dayOfSale = ({ placedAt }: Sale): string => dayOf(clock, placedAt);
  return {
    async sales(days, write) {
      const fault = faultInDays(days);
      if (fault !== undefined) throw new MortiseError('invalid', 'invalid-request', fault);
      await write(csvText([salesHeader]));
      for await (const chunk of sales.allSales()) {
        const wanted = chunk.filter((sale) => includesDay(days, dayOfSale(sale)));
        if (wanted.length === 0) continue;
        const sold =
          (await checkout?.withPayments(wanted)) ?? wanted.map((sale) => ({ sale, payment: null }));
        await write(csvText(sold.flatMap((one) => salesRows(one, dayOfSale(one.sale)))));
      }
    },
  };
}
