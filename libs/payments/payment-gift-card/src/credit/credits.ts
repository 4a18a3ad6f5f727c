import { randomId } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { money, type Money, type MoneySettings } from '@mortise/money';
import type { PayerDirectory } from '@mortise/payment-method';
import type { Adjustment, Entry } from '../ledger/entry.js';
import { createLedger, type LedgerNeeds } from '../ledger/ledger.js';
import { createCreditStore, type Credit } from './credit-store.js';

/** A balance with its ledger. */
export interface Statement {
  readonly balance: Money;
  readonly entries: readonly Entry[];
}

/** What is done with store credit, apart from paying. */
export interface Credits {
  /** The customer's account in the shop's currency, if they were ever granted any. */
  of(customerId: string): Promise<Credit | undefined>;
  statementOf(customerId: string): Promise<Statement>;
  /** Opens the customer's account if need be. */
  adjustFor(customerId: string, adjustment: Adjustment): Promise<void>;
  /** By the account's own id, which also reaches that of an erased customer. */
  get(id: string): Promise<Credit & Statement>;
  adjust(id: string, adjustment: Adjustment): Promise<void>;
  /** Writes off what is left, and keeps the entries without their notes or their owner. */
  close(customerId: string): Promise<void>;
}

/** What store credit stands on. */
export interface CreditsNeeds extends LedgerNeeds {
  readonly money: MoneySettings;
  /** A shop without one has no customers. */
  readonly payers: PayerDirectory | undefined;
}

/** Makes the operations on store credit. */
export function createCredits(needs: CreditsNeeds): Credits {
  const { database } = needs;
  const { currency } = needs.money;
  const [store, ledger] = [createCreditStore(database), createLedger(needs)];

  const of: Credits['of'] = async (customerId) =>
    (await store.allOf(customerId)).find(({ balance }) => balance.currency === currency);

  /** Locks go customer first, then account. */
  const holdingCustomer = (customerId: string, work: () => Promise<void>): Promise<void> =>
    database.transaction(async () => {
      await database.lock(`payment-gift-card customer ${customerId}`);
      await work();
    });

  async function requireCustomer(customerId: string): Promise<void> {
    if (await needs.payers?.exists(customerId)) return;
    throw new MortiseError('not-found', 'customer-not-found', 'There is no customer with this id.');
  }

  async function open(customerId: string): Promise<string> {
    await requireCustomer(customerId);
    const id = randomId('credit');
    await ledger.open(id, currency);
    await store.add(id, customerId);
    return id;
  }

  async function existing(id: string): Promise<Credit> {
    const credit = await store.find(id);
    if (credit) return credit;
    throw new MortiseError('not-found', 'record-not-found', 'There is no such store credit.');
  }

  const adjust: Credits['adjust'] = (id, adjustment) =>
    ledger.holding(id, async () => ledger.adjust((await existing(id)).id, adjustment));

  return {
    of,
    adjust,

    async statementOf(customerId) {
      const credit = await of(customerId);
      if (credit) return { balance: credit.balance, entries: await ledger.entriesOf(credit.id) };
      await requireCustomer(customerId);
      return { balance: money(0, currency), entries: [] };
    },

    adjustFor: (customerId, adjustment) =>
      holdingCustomer(customerId, async () => {
        await adjust((await of(customerId))?.id ?? (await open(customerId)), adjustment);
      }),

    get: async (id) => ({ ...(await existing(id)), entries: await ledger.entriesOf(id) }),

    close: (customerId) =>
      holdingCustomer(customerId, async () => {
        for (const { id } of await store.allOf(customerId)) {
          await ledger.holding(id, async () => {
            const { amount } = (await existing(id)).balance;
            if (amount > 0) await ledger.adjust(id, { amount: -amount }, 'forfeit');
            await store.disown(id);
          });
        }
      }),
  };
}
