import type { AddressInput } from '@mortise/address';
import type { SavedAddress } from '@mortise/customer';
import type { PricedBasket } from '@mortise/sale';
import { Field, Form, Totals, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { AddressFields } from '../address-form.js';
import { Chips, Objections } from './parts.js';

interface Choice {
  readonly id: string;
  readonly label: string;
}

/** The checkout's page. */
export interface CheckoutProps {
  /** Priced for `address`. */
  readonly basket: PricedBasket;
  readonly email: string;
  readonly address: AddressInput;
  readonly saved: readonly SavedAddress[];
  readonly canSignIn: boolean;
  readonly paymentMethods: readonly Choice[];
  readonly paymentMethod: string;
}

export function Checkout(
  { basket, email, address, saved, canSignIn, paymentMethods, paymentMethod }: CheckoutProps,
  { t, money, explain }: View,
): VNode {
  const shipping = basket.shippingOptions.map(({ id, label, price }) => ({
    id,
    label: `${t(label)}: ${price.amount === 0 ? t('Free') : money(price)}`,
  }));
  const others = saved.length > 1 ? saved : [];
  return (
    <>
      <h1>{t('Checkout')}</h1>
      <Form
        class="columns"
        action="/checkout"
        hidden={{ expectedTotal: basket.totals.total.amount }}
      >
        <div>
          <fieldset>
            <legend>{t('Contact')}</legend>
            {canSignIn && (
              <p class="muted">
                {t('No account is needed.')}{' '}
                <a href="/account/sign-in?next=/checkout">{t('Sign in')}</a>
              </p>
            )}
            <Field
              name="email"
              type="email"
              label={t('E-mail')}
              value={email}
              autocomplete="email"
              required
            />
          </fieldset>
          <fieldset>
            <legend>{t('Delivery address')}</legend>
            <Chips
              links={others.map(({ id, address: { line1, city } }) => ({
                label: `${line1}, ${city}`,
                href: `/checkout?address=${id}`,
              }))}
            />
            <AddressFields
              address={address}
              regionProblem={
                basket.addressProblem?.field === 'region'
                  ? basket.addressProblem.message
                  : undefined
              }
            />
            <p class="muted">{t('After changing the country, update to see its regions.')}</p>
          </fieldset>
          {basket.lines.some(({ requiresShipping }) => requiresShipping) && (
            <Choices
              legend={t('Delivery')}
              name="shippingMethod"
              choices={shipping}
              chosen={basket.shipping?.id}
            />
          )}
          {/* The first button, so that Enter in a field orders nothing. */}
          <p class="requote">
            <button class="quiet" name="quote" value="yes" formNoValidate>
              {t('Update delivery and total')}
            </button>
          </p>
          <Choices
            legend={t('Payment')}
            name="paymentMethod"
            choices={paymentMethods.map(({ id, label }) => ({ id, label: t(label) }))}
            chosen={
              (paymentMethods.find(({ id }) => id === paymentMethod) ?? paymentMethods[0])?.id
            }
          />
        </div>
        <section class="summary" aria-label={t('Summary')}>
          <Totals priced={basket} withLines />
          {basket.coupon?.problem && (
            <p class="fault">
              {explain({ code: 'invalid-coupon', detail: basket.coupon.problem })}
            </p>
          )}
          <Objections basket={basket} />
          <button disabled={paymentMethods.length === 0}>{t('Place order')}</button>
        </section>
      </Form>
    </>
  );
}

interface ChoicesProps {
  readonly legend: string;
  readonly name: string;
  readonly choices: readonly Choice[];
  readonly chosen: string | undefined;
}

function Choices({ legend, name, choices, chosen }: ChoicesProps, { t }: View): VNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      {choices.length === 0 && (
        <p class="muted">{t('None is available for this basket and address.')}</p>
      )}
      {choices.map((choice) => (
        <label class="choice">
          <input type="radio" name={name} value={choice.id} checked={choice.id === chosen} />
          <span>{choice.label}</span>
        </label>
      ))}
    </fieldset>
  );
}
