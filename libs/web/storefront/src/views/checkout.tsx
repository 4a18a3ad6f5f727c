import type { AddressInput } from '@mortise/address';
import type { SavedAddress } from '@mortise/customer';
import type { Field as Declaration, FieldValues } from '@mortise/fields';
import type { Money } from '@mortise/money';
import type { PricedBasket } from '@mortise/sale';
import { DeclaredField, Field, Form, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { AddressFields } from '../address-form.js';
import { FIELDS } from '../checkout/controls.js';
import { Billing } from './checkout-billing.js';
import { Funds, Methods, type AppliedAmount, type OfferedMethod } from './checkout-payment.js';
import { CheckoutSummary } from './checkout-summary.js';
import { Choices } from './choices.js';
import { EnterButton } from './enter-button.js';

/** The checkout's page. */
export interface CheckoutProps {
  /** Priced for `address`, and with the fee of `paymentMethod`. */
  readonly basket: PricedBasket;
  readonly email: string;
  readonly address: AddressInput;
  /** The countries that can be delivered to, if not all. */
  readonly countries?: readonly string[] | undefined;
  /** The way to the markets that deliver elsewhere. It belongs inside the form. */
  readonly otherCountries?: ComponentChildren;
  /** Hidden fields that say what the page showed. A form that sends them gets `review` and no refusal when that changes. */
  readonly shown?: Readonly<Record<string, string>>;
  /** What has changed since the last page. Nothing was ordered, and the shopper should look at the total again. */
  readonly review?: 'delivery' | 'basket' | 'coupon' | undefined;
  /** Present once the shopper has asked for one. */
  readonly billingAddress?: AddressInput | undefined;
  readonly saved: readonly SavedAddress[];
  readonly canSignIn: boolean;
  /** What modules ask for at checkout. */
  readonly fields?: readonly Declaration[];
  /** What was typed into fields and inputs, by the name of the control. It has no secret. */
  readonly typed?: FieldValues;
  /** The eligible ones. There are none if `applied` pays for everything. */
  readonly paymentMethods: readonly OfferedMethod[];
  readonly paymentMethod: string;
  readonly partMethods?: readonly OfferedMethod[];
  readonly applied?: readonly AppliedAmount[];
  /** What is left to pay after `applied`. */
  readonly rest?: Money;
  /** The part of the page that the shopper has just changed, and should come back to. */
  readonly step?: 'billing' | 'funds' | 'total' | undefined;
  /** What modules say just above the order button, such as the terms that apply. */
  readonly beforeOrder?: ComponentChildren;
  readonly slot?: ComponentChildren;
}

export function Checkout(props: CheckoutProps, { t, money }: View): VNode {
  const { basket, email, address, saved, canSignIn, paymentMethods, paymentMethod, step } = props;
  const {
    fields = [],
    typed = {},
    partMethods = [],
    applied = [],
    rest = basket.totals.total,
  } = props;
  const shipping = basket.shippingOptions.map(({ id, label, price }) => ({
    id,
    label: t(label),
    price: price.amount === 0 ? t('Free') : money(price),
  }));
  const others = saved.filter(
    (one) => saved.length > 1 || (one.address.line1 !== address.line1 && address.line1),
  );
  const isShipped = basket.lines.some(({ requiresShipping }) => requiresShipping);
  const isCovered = applied.length > 0 && rest.amount === 0;
  const shown = {
    expectedTotal: basket.totals.total.amount,
    expectedFees: basket.totals.fees?.amount ?? 0,
    expectedRest: rest.amount,
    ...props.shown,
  };
  return (
    <>
      <h1>{t('Checkout')}</h1>
      <Form class="columns checkout" action="/checkout" data-checkout>
        <div>
          <EnterButton name="quote" />
          <fieldset>
            <legend>{t('Contact')}</legend>
            {canSignIn && (
              <p class="muted">
                {t('No account is needed.')}{' '}
                <button class="plain" name="leave" value="sign-in" formNoValidate>
                  {t('Sign in')}
                </button>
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
            <legend>{isShipped ? t('Delivery address') : t('Your address')}</legend>
            {others.length > 0 && (
              <p class="actions saved">
                {others.map(({ id, address: { line1, city } }) => (
                  <button class="quiet" name="address" value={id} formNoValidate>
                    {line1}, {city}
                  </button>
                ))}
              </p>
            )}
            <AddressFields
              address={address}
              countries={props.countries}
              regionProblem={
                basket.addressProblem?.field === 'region'
                  ? basket.addressProblem.message
                  : undefined
              }
            />
            {props.otherCountries}
            <p class="requote" data-unscripted>
              <button class="quiet" name="quote" value="yes" formNoValidate>
                {t('Update delivery and total')}
              </button>
              <span class="muted">
                {t('After changing the country, update to see its regions.')}
              </span>
            </p>
          </fieldset>
          <div data-live="delivery">
            {isShipped && (
              <Choices
                legend={t('Delivery')}
                name="shippingMethod"
                choices={shipping}
                chosen={basket.shipping?.id}
              />
            )}
          </div>
          <Billing address={props.billingAddress} hasFocus={step === 'billing'} />
          {fields.length > 0 && (
            <fieldset>
              <legend>{t('Further details')}</legend>
              {fields.map((field) => {
                const name = `${FIELDS}.${field.name}`;
                return <DeclaredField field={field} name={name} value={typed[name]} />;
              })}
            </fieldset>
          )}
          <Funds
            methods={isCovered ? [] : partMethods}
            applied={applied}
            hasFocus={step === 'funds'}
          />
          <div data-live="payment">
            {!isCovered && (
              <Methods methods={paymentMethods} chosen={paymentMethod} typed={typed} />
            )}
          </div>
        </div>
        <CheckoutSummary
          {...{ basket, applied, rest, shown }}
          address={address}
          beforeOrder={props.beforeOrder}
          review={step === 'total' ? 'fee' : props.review}
          canOrder={isCovered || paymentMethods.length > 0}
        />
      </Form>
      {props.slot}
    </>
  );
}
