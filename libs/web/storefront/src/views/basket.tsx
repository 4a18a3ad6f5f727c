import type { PricedBasket } from '@mortise/sale';
import { Field, Form, Totals, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { BasketLines } from './basket-lines.js';
import { EnterButton } from './enter-button.js';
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
        <div class="empty">
          <p>{t('Your basket is empty.')}</p>
          <a class="button" href="/search">
            {t('Browse the shop')}
          </a>
        </div>
      </>
    );
  }
  const hold =
    minutesHeld > 1
      ? t('Held for you for {count} minutes.', { count: minutesHeld })
      : t('Held for you for 1 minute.');
  return (
    <>
      <div class="page-title">
        <h1>{t('Basket')}</h1>
        <a href="/search">{t('Continue shopping')}</a>
      </div>
      <Form class="columns" action="/basket">
        <div>
          <EnterButton />
          <BasketLines basket={basket} />
          <p class="under-lines">
            <span class="muted">
              {minutesHeld > 0
                ? hold
                : t('These items are not held for you. Stock is checked at checkout.')}
            </span>
            <button class="plain">{t('Update')}</button>
          </p>
        </div>
        <section class="summary" aria-label={t('Summary')}>
          <Coupon coupon={basket.coupon} />
          <Totals priced={basket} />
          <p class="muted">{t('Delivery and tax may depend on your address.')}</p>
          <Objections basket={basket} />
          {basket.withdrawn.length === 0 ? (
            <button name="checkout" value="yes">
              {t('Check out')}
            </button>
          ) : (
            <p class="fault">{t('To check out, remove what cannot be bought.')}</p>
          )}
        </section>
      </Form>
      {slot}
    </>
  );
}

function Coupon({ coupon }: Pick<PricedBasket, 'coupon'>, { t, explain }: View): VNode {
  return coupon ? (
    <div class="coupon">
      <p>
        {t('Coupon')} <strong>{coupon.code}</strong>{' '}
        {coupon.problem && (
          <span class="fault">{explain({ code: 'invalid-coupon', detail: coupon.problem })}</span>
        )}
      </p>
      <button class="plain" formAction="/basket/coupon">
        {t('Remove coupon')}
      </button>
    </div>
  ) : (
    <div class="coupon">
      <Field name="code" label={t('Coupon')} autocomplete="off" />
      <button class="quiet" formAction="/basket/coupon">
        {t('Apply')}
      </button>
    </div>
  );
}
