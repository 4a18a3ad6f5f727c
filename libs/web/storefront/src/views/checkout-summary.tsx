import type { Money } from '@mortise/money';
import type { PricedBasket } from '@mortise/sale';
import { Fact, Totals, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { AppliedAmount } from './checkout-payment.js';
import { fundsLabel } from './funds-label.js';
import { Objections } from './parts.js';

interface SummaryProps {
  readonly basket: PricedBasket;
  readonly applied: readonly AppliedAmount[];
  readonly rest: Money;
  /** Whether the shopper has just chosen a method that changes the total. */
  readonly isNewTotal: boolean;
  readonly canOrder: boolean;
  readonly beforeOrder: ComponentChildren;
}

/** What the order comes to, and the button that places it. */
export function CheckoutSummary(
  { basket, applied, rest, isNewTotal, canOrder, beforeOrder }: SummaryProps,
  { t, money, explain }: View,
): VNode {
  return (
    <section class="summary" aria-label={t('Summary')}>
      <Totals priced={basket} withLines />
      {applied.length > 0 && (
        <dl>
          {applied.map(({ label, amount }) => (
            <Fact label={fundsLabel(label, t)}>−{money(amount)}</Fact>
          ))}
          <Fact label={t('Left to pay')} kind="ruled total">
            {money(rest)}
          </Fact>
        </dl>
      )}
      {basket.coupon?.problem && (
        <p class="fault">{explain({ code: 'invalid-coupon', detail: basket.coupon.problem })}</p>
      )}
      <Objections basket={basket} />
      {isNewTotal && (
        <p class="notice" role="status" tabIndex={-1} autofocus>
          {t('With this way to pay, the total is {total}. If you agree, place your order.', {
            total: money(basket.totals.total),
          })}
        </p>
      )}
      {beforeOrder}
      <button disabled={!canOrder}>{t('Place order')}</button>
    </section>
  );
}
