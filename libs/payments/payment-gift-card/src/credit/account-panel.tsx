import type { View } from '@mortise/web-core';
import type { VNode } from 'preact';
import { createCreditStore } from './credit-store.js';
import type { CreditsNeeds } from './credits.js';

/** Tells a customer of their store credit, if they have any. */
export async function accountPanel(
  needs: CreditsNeeds,
  { customerId }: { readonly customerId: string },
  { t, money }: View,
): Promise<VNode | null> {
  const all = await createCreditStore(needs.database).allOf(customerId);
  const balances = all.map(({ balance }) => balance).filter(({ amount }) => amount > 0);
  if (balances.length === 0) return null;
  return (
    <section>
      <h2>{t('Store credit')}</h2>
      {balances.map((balance) => (
        <p>{t('You have {amount} to spend at checkout.', { amount: money(balance) })}</p>
      ))}
      <p class="muted">{t('It is lost if you delete your account.')}</p>
    </section>
  );
}
