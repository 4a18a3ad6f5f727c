import type { Purchase } from '@mortise/checkout';
import { Fact, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { fundsLabel } from './funds-label.js';

/** What each balance paid towards a sale, and what it has had back. */
export function PartPayments(
  { parts }: { readonly parts: NonNullable<Purchase['partPayments']> },
  { t, money }: View,
): VNode | null {
  return parts.length === 0 ? null : (
    <>
      <h3>{t('Paid from a balance')}</h3>
      <dl class="facts">
        {parts.map(({ label, amount, returned, sentByHand }) => (
          <Fact label={fundsLabel(label, t)}>
            {money(amount)}
            {returned.amount > 0 && (
              <div class="muted">
                {t('{amount} has been put back.', { amount: money(returned) })}
              </div>
            )}
            {sentByHand && (
              <div class="muted">
                {t('{amount} has been sent to you directly.', { amount: money(sentByHand) })}
              </div>
            )}
          </Fact>
        ))}
      </dl>
    </>
  );
}

/** The refunds that have gone or are going, and where to if the sale was paid in parts. */
export function Refunds({ refunds }: Pick<Purchase, 'refunds'>, { t, money }: View): VNode {
  return (
    <>
      {refunds
        .filter(({ state, amount }) => state !== 'failed' && amount.amount > 0)
        .map(({ amount, state, to }) => (
          <>
            <p>
              {state === 'succeeded'
                ? t('{amount} has been refunded.', { amount: money(amount) })
                : t('{amount} is being refunded.', { amount: money(amount) })}
            </p>
            {to && (
              <ul>
                {to.map((share) => (
                  <li>
                    {share.byHand
                      ? t('{amount} directly to you', { amount: money(share.amount) })
                      : t('{amount} to {place}', {
                          amount: money(share.amount),
                          place: share.label
                            ? fundsLabel(share.label, t)
                            : t('the way you paid the rest'),
                        })}
                  </li>
                ))}
              </ul>
            )}
          </>
        ))}
    </>
  );
}
