import { randomId, type Database } from '@mortise/database';
import { defineEvent, type EventType, type Events } from '@mortise/events';
import type { Clock } from '@mortise/modules';
import type { Sales } from '@mortise/sale';
import type { DeclarationStore } from './declaration-store.js';
import {
  isRepeat,
  numberIn,
  type Declaration,
  type Sender,
  type Statement,
} from './declaration.js';

const HOUR_MS = 60 * 60 * 1000;
const DAY_MS = 24 * HOUR_MS;

/** Each kind of sender is counted apart, so that made-up declarations cannot use up a buyer's receipts. */
const DAILY_RECEIPTS_TO_A_MAILBOX: Readonly<Record<Sender, number>> = {
  buyer: 10,
  shopper: 3,
  stranger: 3,
};
const HOURLY_RECEIPTS_WITH_NO_SALE = 20;

/** A declaration is stored, and mail about it is due. The event holds nothing personal. */
export const WithdrawalReceived: EventType<'withdrawal.received', { readonly id: string }> =
  defineEvent('withdrawal.received');

export interface ReceiveNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly events: Events;
  readonly sales: Sales;
  readonly store: DeclarationStore;
}

/** Keeps a statement, whether or not it matches a sale. It returns nothing, so that no page can tell which. */
export async function receive(
  needs: ReceiveNeeds,
  statement: Statement,
  locale: string,
): Promise<void> {
  const { database, clock, events, sales, store } = needs;
  const receivedAt = clock.now();
  const isCurrent = (one: Declaration): boolean =>
    !one.handled || receivedAt.getTime() - one.receivedAt.getTime() < DAY_MS;
  const match = await matchOf(statement, sales);

  await database.transaction(async () => {
    // Repeats and receipts are counted one declaration at a time.
    await database.lock('withdrawal');
    const earlier = await store.ofEmail(statement.email);
    if (earlier.some((one) => isCurrent(one) && isRepeat(one, statement))) return;
    const id = randomId('withdrawal');
    const receipt = (await mayMail(store, match.sender, statement.email, receivedAt))
      ? 'due'
      : 'withheld';
    await store.add({ id, ...statement, ...match, locale, receipt, receivedAt });
    if (receipt === 'due') await events.publish(WithdrawalReceived, { id });
  });
}

async function matchOf(
  { email, orderNumber }: Statement,
  sales: Sales,
): Promise<Pick<Declaration, 'saleId' | 'sender'>> {
  let sender: Sender = 'stranger';
  for await (const chunk of sales.allSales({ email })) {
    const sale = chunk.find(({ number }) => number === numberIn(orderNumber));
    if (sale) return { saleId: sale.id, sender: 'buyer' };
    if (chunk.length > 0) sender = 'shopper';
  }
  return { saleId: null, sender };
}

async function mayMail(
  store: DeclarationStore,
  sender: Sender,
  email: string,
  now: Date,
): Promise<boolean> {
  const ago = (ms: number): Date => new Date(now.getTime() - ms);
  const toMailbox = await store.countReceipts(sender, ago(DAY_MS), email);
  const toAll = await store.countReceipts(sender, ago(HOUR_MS));
  return (
    toMailbox < DAILY_RECEIPTS_TO_A_MAILBOX[sender] &&
    (sender === 'buyer' || toAll < HOURLY_RECEIPTS_WITH_NO_SALE)
  );
}
