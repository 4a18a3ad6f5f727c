import { randomId } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import {
  currencyToStore,
  money,
  type CurrencyNeeds,
  type Money,
  type MoneySettings,
} from '@mortise/money';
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
  /** The customer's account in a currency, by default the shop's, if they were ever granted any. */
  of(customerId: string, currency?: string): Promise<Credit | undefined>;
  /** `owned` has the customer's balance in each currency in which they have an account. */
  statementOf(
    customerId: string,
    currency?: string,
  ): Promise<Statement & { readonly owned: readonly Money[] }>;
  /** Opens the customer's account in the adjustment's currency, if need be. */
  adjustFor(customerId: string, adjustment: Adjustment): Promise<void>;
  /** By the account's own id, which also reaches that of an erased customer. */
  get(id: string): Promise<Credit & Statement>;
  adjust(id: string, adjustment: Adjustment): Promise<void>;
  /** Writes off what is left, and keeps the entries without their notes or their owner. */
  close(customerId: string): Promise<void>;
}

/** What store credit stands on. */
export interface CreditsNeeds extends LedgerNeeds, CurrencyNeeds {
  readonly money: MoneySettings;
  /** A shop without one has no customers. */
  readonly payers: PayerDirectory | undefined;
}

/** Makes the operations on store credit. */
export function createCredits(needs: CreditsNeeds): Credits {
  const { database } = needs;
  const shopCurrency = needs.money.currency;
  const [store, ledger] = [createCreditStore(database), createLedger(needs)];

  const of: Credits['of'] = async (customerId, currency = shopCurrency) =>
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

  const traded = async (currency: string | undefined): Promise<string> =>
    (await currencyToStore(currency, needs)) ?? shopCurrency;

  async function open(customerId: string, wanted: string | undefined): Promise<string> {
    const currency = await traded(wanted);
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

    async statementOf(customerId, currency = shopCurrency) {
      const all = await store.allOf(customerId);
      const owned = all.map(({ balance }) => balance);
      const credit = all.find(({ balance }) => balance.currency === currency);
      if (credit)
        return { owned, balance: credit.balance, entries: await ledger.entriesOf(credit.id) };
      await requireCustomer(customerId);
      return { owned, balance: money(0, await traded(currency)), entries: [] };
    },

    adjustFor: (customerId, adjustment) =>
      holdingCustomer(customerId, async () => {
        const { currency } = adjustment;
        const id = (await of(customerId, currency))?.id ?? (await open(customerId, currency));
        await adjust(id, adjustment);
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
