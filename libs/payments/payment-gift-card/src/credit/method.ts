import { MortiseError } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import type { PartPaymentMethod, Payer } from '@mortise/payment-method';
import { createLedger } from '../ledger/ledger.js';
import { createCreditStore } from './credit-store.js';
import { createCredits, type CreditsNeeds } from './credits.js';

const LABEL = 'Store credit';

/** Makes the method `store-credit`. */
export function createCreditMethod(needs: CreditsNeeds): PartPaymentMethod {
  const [credits, ledger] = [createCredits(needs), createLedger(needs)];
  const store = createCreditStore(needs.database);

  /** A basket remembers an account after its customer has signed out, so each use asks whose it is. */
  async function ownBalance(account: string, { customerId }: Payer): Promise<Money | undefined> {
    const credit = customerId ? await store.find(account) : undefined;
    return credit?.customerId === customerId ? credit.balance : undefined;
  }

  return {
    id: 'store-credit',
    label: LABEL,

    isOffered: async ({ customerId, currency }) =>
      !!customerId && ((await credits.of(customerId, currency))?.balance.amount ?? 0) > 0,

    async lookUp(_input, { customerId, currency = needs.money.currency }) {
      if (!customerId) {
        const message = 'Sign in to pay with store credit.';
        throw new MortiseError('declined', 'store-credit-needs-sign-in', message);
      }
      const all = await store.allOf(customerId);
      const credit = all.find(({ balance }) => balance.currency === currency);
      if (credit) return { account: credit.id, label: LABEL };
      const message =
        all.length > 0 ? `You have no store credit in ${currency}.` : 'You have no store credit.';
      throw new MortiseError('declined', 'no-store-credit', message);
    },

    async balanceOf(account, payer) {
      const { currency = needs.money.currency } = payer;
      const balance = await ownBalance(account, payer);
      return balance?.currency === currency ? balance : money(0, currency);
    },

    take: (part, most, payer) =>
      ledger.holding(part.account, async () =>
        (await ownBalance(part.account, payer)) ? ledger.take(part, most) : money(0, most.currency),
      ),

    giveBack: (part, amount, cause) =>
      ledger.holding(part.account, () => ledger.giveBack(part, amount, cause)),
  };
}
