import type { PricedBasket } from '@mortise/sale';
import { Field, Form, Totals, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { productPath } from '../paths.js';
import { Thumbnail } from './parts.js';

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
          <Lines basket={basket} />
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

function Lines({ basket }: { readonly basket: PricedBasket }, { t, money }: View): VNode {
  const remove = (
    <button class="quiet" name="remove" value="yes" formNoValidate>
      {t('Remove')}
    </button>
  );
  return (
    <ul class="lines">
      {basket.lines.map((line) => (
        <li>
          <Thumbnail url={line.imageUrl} />
          <div>
            <a href={productPath(line.handle)}>{line.name}</a>
            <p class="muted">
              {[line.variantName, t('{price} each', { price: money(line.unitPrice) })]
                .filter(Boolean)
                .join(' · ')}
            </p>
            {basket.heldUntil && !line.held && (
              <p class="fault">{t('Not held: there is too little left.')}</p>
            )}
          </div>
          <span class="price">{money(line.total)}</span>
          <Form class="actions" action="/basket" hidden={{ variantId: line.variantId }}>
            <input
              type="number"
              name="quantity"
              value={line.quantity}
              min="0"
              required
              aria-label={t('Quantity of {name}', { name: line.name })}
            />
            <button class="quiet">{t('Update')}</button>
            {remove}
          </Form>
        </li>
      ))}
      {basket.withdrawn.map(({ variantId, name }) => (
        <li>
          <Thumbnail />
          <p class="fault">{t('{name} is no longer for sale.', { name: name ?? t('An item') })}</p>
          <Form class="actions" action="/basket" hidden={{ variantId }}>
            {remove}
          </Form>
        </li>
      ))}
    </ul>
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
