import type { Database } from '@mortise/database';
import type { AuditCheck, Clock } from '@mortise/modules';
import type { Sales } from '@mortise/sale';
import { uncreditedOf } from '../contents/credit-amounts.js';
import { grossOf, type Document } from '../contents/document.js';
import { sellerOf, type SellerSettings } from '../settings.js';
import { createDocumentStore, type Tables } from './document-store.js';

/** How long a listener may take before its work counts as missing. */
const GRACE_MS = 60 * 60 * 1000;

interface AuditNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
  readonly settings: SellerSettings;
}

/** Checks that no number is missing, that each sale has one invoice for its total, and that credit notes stay within it. */
export function createAuditCheck({ database, clock, sales, settings }: AuditNeeds): AuditCheck {
  const store = createDocumentStore(database, clock);

  async function* gapsIn(kind: Document['kind'], issued: number): AsyncIterable<string> {
    const gap = (from: number, to: number): string =>
      `The ${kind} series lacks ${from === to ? `number ${to}` : `numbers ${from} to ${to}`}.`;
    let last = 0;
    for await (const chunk of store.series(kind))
      for (const { sequence } of chunk) {
        if (sequence > last + 1) yield gap(last + 1, sequence - 1);
        last = sequence;
      }
    if (last < issued) yield gap(last + 1, issued);
  }

  async function* faultsOfSales(since: number): AsyncIterable<string> {
    const until = sellerOf(settings) ? clock.now().getTime() - GRACE_MS : 0;
    for await (const chunk of sales.allSales()) {
      const documents = await store.ofSales(chunk.map(({ id }) => id));
      for (const { id, number, state, email, totals } of chunk) {
        const own = documents.filter(({ saleId }) => saleId === id);
        const [invoice, second] = own.filter(({ kind }) => kind === 'invoice');
        if (!invoice) {
          const at = state.status === 'completed' ? state.completedAt.getTime() : -1;
          if (at >= since && at < until && email !== '')
            yield `Sale ${number} has no invoice. Opening it in the admin issues one.`;
          continue;
        }
        if (second) yield `Sale ${number} has a second invoice, ${second.number}.`;
        if (grossOf(invoice) !== totals.total.amount)
          yield `Invoice ${invoice.number} is not for the total of sale ${number}.`;
        const notes = own.filter(({ kind }) => kind === 'credit-note');
        const left = uncreditedOf(invoice, notes).flatMap(({ net, tax, rates }) => [
          ...[net, tax],
          ...rates.map(({ amount }) => amount),
        ]);
        if (left.some(({ amount }) => amount < 0))
          yield `The credit notes of sale ${number} exceed invoice ${invoice.number}.`;
      }
    }
  }

  return {
    name: 'invoices',
    async *discrepancies() {
      const all = database.tables<Tables>().selectFrom('invoices_series').selectAll();
      const series = await all.orderBy('kind', 'desc').execute();
      for (const { kind, issued } of series) yield* gapsIn(kind, issued);
      if (series[0]) yield* faultsOfSales(series[0].opened_at);
    },
  };
}
