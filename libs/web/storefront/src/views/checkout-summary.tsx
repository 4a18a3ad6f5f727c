import { addressLines, type AddressInput } from '@mortise/address';
import type { Money } from '@mortise/money';
import type { PricedBasket } from '@mortise/sale';
import { Fact, Field, Totals, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { AppliedAmount } from './checkout-payment.js';
import { fundsLabel } from './funds-label.js';
import { OrderedLines } from './ordered-lines.js';
import { Objections } from './parts.js';

interface SummaryProps {
  readonly basket: PricedBasket;
  readonly address: AddressInput;
  readonly applied: readonly AppliedAmount[];
  readonly rest: Money;
  /** The hidden fields that say what was shown. They are replaced together with the amounts, and never without them. */
  readonly shown: Readonly<Record<string, string | number>>;
  readonly review: 'fee' | 'delivery' | 'basket' | 'coupon' | undefined;
  readonly canOrder: boolean;
  readonly beforeOrder: ComponentChildren;
}

/** What the order comes to, and the button that places it. */
export function CheckoutSummary(props: SummaryProps, { t, money, explain }: View): VNode {
  const { basket, applied, rest, shown, canOrder, beforeOrder } = props;
  const total = money(basket.totals.total);
  return (
    <section class="summary" aria-label={t('Summary')}>
      <div class="page-title">
        <h2>{t('Your order')}</h2>
        <button class="plain" name="leave" value="basket" formNoValidate>
          {t('Change the basket')}
        </button>
      </div>
      <div data-live="lines">
        <OrderedLines lines={basket.lines} />
      </div>
      {!basket.coupon && (
        <div class="coupon">
          <Field name="coupon" label={t('Coupon')} autocomplete="off" />
          <button class="quiet" name="quote" value="coupon" formNoValidate>
            {t('Apply')}
          </button>
        </div>
      )}
      <div
        class="amounts"
        data-live="amounts"
        data-says={t('The total is now {total}.', { total })}
      >
        {Object.entries(shown).map(([name, value]) => (
          <input type="hidden" name={name} value={value} />
        ))}
        <Totals priced={basket} />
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
        <Review {...props} />
      </div>
      <div class="before-order" data-live="before-order">
        {beforeOrder}
      </div>
      <button data-order disabled={!canOrder}>
        {t('Place order and pay')}
      </button>
      <p class="unseen" aria-live="polite" data-announcer />
    </section>
  );
}

/** The step between a press that could not know the total and the one that orders. */
function Review(
  { review, basket, address }: SummaryProps,
  { t, money, locale }: View,
): VNode | null {
  if (!review) return null;
  const total = money(basket.totals.total);
  const texts = {
    fee: t('With this way to pay, the total is {total}. If you agree, place your order.', {
      total,
    }),
    delivery: t(
      'With this address and delivery, the total is {total}. If you agree, place your order.',
      { total },
    ),
    basket: t(
      'Your basket has changed, and the total is {total}. If you agree, place your order.',
      {
        total,
      },
    ),
    coupon: t('With your coupon, the total is {total}.', { total }),
  };
  const place = addressLines(
    {
      name: address.name ?? '',
      line1: address.line1 ?? '',
      line2: address.line2 ?? '',
      city: address.city ?? '',
      region: address.region ?? '',
      postalCode: address.postalCode ?? '',
      country: address.country ?? '',
    },
    locale,
  );
  return (
    <div class="review" role="status" tabIndex={-1} autofocus>
      {review !== 'coupon' && <strong>{t('One last look')}</strong>}
      {review === 'delivery' && <p class="muted">{place.join(', ')}</p>}
      <p>{texts[review]}</p>
    </div>
  );
}
