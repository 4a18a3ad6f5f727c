import type { PricedBasket } from '@mortise/sale';
import { Field, Form, Totals, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { BasketLines } from './basket-lines.js';
import { Objections } from './parts.js';

/** The basket's page. */
export interface BasketProps {
  readonly basket: PricedBasket | undefined;
  /** 0 while nothing is held. */
  readonly minutesHeld: number;
  readonly slot: ComponentChildren;
}

export function Basket({ basket, minutesHeld, slot }: BasketProps, { t }: View): VNode {
  if (!basket || basket.lines.length + basket.withdrawn.length === 0) {
    return (
      <>
        <h1>{t('Basket')}</h1>
        <p class="empty">
          {t('Your basket is empty.')} <a href="/search">{t('Browse the shop')}</a>
        </p>
      </>
    );
  }
  const hold =
    minutesHeld > 1
      ? t('Held for you for {count} minutes.', { count: minutesHeld })
      : t('Held for you for 1 minute.');
  return (
    <>
      <h1>{t('Basket')}</h1>
      <div class="columns">
        <div>
          <BasketLines basket={basket} />
          {slot}
        </div>
        <section class="summary" aria-label={t('Summary')}>
          <Totals priced={basket} />
          <Coupon coupon={basket.coupon} />
          <p class="muted">
            {minutesHeld > 0
              ? hold
              : t('These items are not held for you. Stock is checked at checkout.')}{' '}
            {t('Delivery and tax may depend on your address.')}
          </p>
          <Objections basket={basket} />
          {basket.withdrawn.length === 0 && (
            <a class="button" href="/checkout">
              {t('Check out')}
            </a>
          )}
        </section>
      </div>
    </>
  );
}

function Coupon({ coupon }: Pick<PricedBasket, 'coupon'>, { t, explain }: View): VNode {
  return coupon ? (
    <Form class="coupon" action="/basket/coupon" hidden={{ code: '' }}>
      <p>
        {t('Coupon')} <strong>{coupon.code}</strong>{' '}
        {coupon.problem && (
          <span class="fault">{explain({ code: 'invalid-coupon', detail: coupon.problem })}</span>
        )}
      </p>
      <button class="quiet">{t('Remove coupon')}</button>
    </Form>
  ) : (
    <Form class="coupon" action="/basket/coupon">
      <Field name="code" label={t('Coupon')} autocomplete="off" required />
      <button class="quiet">{t('Apply')}</button>
    </Form>
  );
}
