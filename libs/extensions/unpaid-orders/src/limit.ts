import type { CheckoutRule } from '@mortise/checkout';
import type { Customers } from '@mortise/customer';
import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import { MortiseError, type Clock } from '@mortise/modules';
import { outstandingOf, type Sale, type Sales } from '@mortise/sale';
import { mailboxOf } from './mailbox.js';
import { createPlacedOrders, isFree, type PlacedOrder, type UnpaidOrder } from './placed-orders.js';
import { isTrusted, type UnpaidSettings } from './settings.js';

/** Free orders call no payment method, whichever they name, so they are counted together. */
const FREE = '';

interface LimitNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
  readonly inventory: Inventory;
  readonly customers: Customers | undefined;
  readonly settings: UnpaidSettings;
}

/** Each payment method is counted apart, so that whoever has too many invoices can still pay by card. */
export function createLimit(needs: LimitNeeds): CheckoutRule {
  const { database, settings } = needs;
  const placed = createPlacedOrders(needs);

  return {
    async check({ sale, paymentMethod, client }) {
      if (client === undefined || isTrusted(sale, settings)) return;
      // Balances have paid it all.
      if (!isFree(sale) && outstandingOf(sale) === 0) return;
      const method = isFree(sale) ? FREE : paymentMethod;
      const mailbox = await countedMailboxOf(sale, needs);
      const order = { sale_id: sale.id, method, client, mailbox, units: sum(sale.lines) };
      // Every checkout takes these two last and in this order, so they cannot deadlock.
      await database.lock(`unpaid client ${client}`);
      await database.lock(`unpaid mailbox ${mailbox}`);

      const earlier = await placed.like(order);
      const units = earlier.reduce((total, one) => total + one.units, order.units);
      // Most shoppers are far from every limit, and then no sale needs to be read.
      const mayBeTooMany = earlier.length >= Math.min(settings.maxPerClient, settings.maxPerEmail);
      const mayBeBulk = units > settings.bulkUnits && settings.invoiceMethods.includes(method);
      if (mayBeTooMany || mayBeBulk) {
        const unpaid = await placed.stillUnpaid(earlier);
        requireFew(order, unpaid, settings);
        if (mayBeBulk) await requireModest(sale, unpaid, needs);
      }
      await placed.add(order);
    },
  };
}

/** Anybody can type an address, so the orders of its verified owner have a count of their own. */
async function countedMailboxOf(
  { email, buyer }: Sale,
  { customers }: LimitNeeds,
): Promise<string> {
  const mailbox = mailboxOf(email);
  // A shop's own directory may have buyers who are not among the customers.
  if (!buyer || !(await customers?.buyerOf(buyer.customerId))) return mailbox;
  const account = await customers?.get(buyer.customerId);
  const isOwner = account?.isEmailVerified && mailboxOf(account.details.email) === mailbox;
  return isOwner ? `owner ${mailbox}` : mailbox;
}

function requireFew(
  { client, mailbox, method }: PlacedOrder,
  unpaid: readonly UnpaidOrder[],
  { maxPerClient, maxPerEmail, invoiceMethods }: UnpaidSettings,
): void {
  const ofClient = unpaid.filter((one) => one.client === client);
  // A payment left open at a provider sends no mail. If it counted, a stranger could lock an address out of every method.
  const isMailed = ({ sale }: UnpaidOrder): boolean =>
    sale.state.status === 'completed' || invoiceMethods.includes(method);
  const ofMailbox = unpaid.filter((one) => one.mailbox === mailbox && isMailed(one));
  if (ofClient.length < maxPerClient && ofMailbox.length < maxPerEmail) return;
  const message =
    method === FREE
      ? 'You have placed many free orders today. Try again tomorrow.'
      : 'Too many of your orders are still unpaid. Pay for one of them first, or choose another way to pay.';
  throw new MortiseError('limit', 'too-many-unpaid-orders', message);
}

/** Refuses a bulk order that would leave other shoppers less than this client has taken. */
async function requireModest(
  sale: Sale,
  unpaid: readonly UnpaidOrder[],
  { inventory, settings }: LimitNeeds,
): Promise<void> {
  const lines = [sale, ...unpaid.map((one) => one.sale)].flatMap((one) => one.lines);
  const takenOf = (variantId: string): number =>
    sum(lines.filter((line) => line.variantId === variantId));
  const inBulk = sale.lines.filter(({ variantId }) => takenOf(variantId) > settings.bulkUnits);
  if (inBulk.length === 0) return;

  // The new sale holds its units already, so what is available is what it would leave.
  const stock = await inventory.availabilityOf(inBulk.map(({ variantId }) => variantId));
  const line = inBulk.find(({ variantId }) => {
    const { available = null, backorder = false } = stock.get(variantId) ?? {};
    return available !== null && !backorder && takenOf(variantId) > available;
  });
  if (!line) return;
  const message = `${line.name}: we cannot set aside so many before they are paid for. Order fewer, or choose another way to pay.`;
  throw new MortiseError('limit', 'too-many-unpaid-units', message, { variantId: line.variantId });
}

function sum(lines: readonly { readonly quantity: number }[]): number {
  return lines.reduce((total, { quantity }) => total + quantity, 0);
}
