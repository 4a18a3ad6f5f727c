import type { View } from '@mortise/web-core';
import type { VNode } from 'preact';
import { createCredits, type CreditsNeeds } from './credits.js';

/** Tells a customer of their store credit, if they have any. */
export async function accountPanel(
  needs: CreditsNeeds,
  { customerId }: { readonly customerId: string },
  { t, money }: View,
): Promise<VNode | null> {
  const credit = await createCredits(needs).of(customerId);
  if (!credit || credit.balance.amount === 0) return null;
  return (
    <section>
      <h2>{t('Store credit')}</h2>
      <p>{t('You have {amount} to spend at checkout.', { amount: money(credit.balance) })}</p>
      <p class="muted">{t('It is lost if you delete your account.')}</p>
    </section>
  );
}
