import type { AddressInput } from '@mortise/address';
import type { SavedAddress } from '@mortise/customer';
import type { Field as Declaration, FieldValues } from '@mortise/fields';
import type { Money } from '@mortise/money';
import type { PricedBasket } from '@mortise/sale';
import { DeclaredField, Field, Form, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { AddressFields, BILLING } from '../address-form.js';
import { FIELDS } from '../checkout/controls.js';
import { Funds, Methods, type AppliedAmount, type OfferedMethod } from './checkout-payment.js';
import { CheckoutSummary } from './checkout-summary.js';
import { Choices } from './choices.js';
import { Chips } from './parts.js';

/** The checkout's page. */
export interface CheckoutProps {
  /** Priced for `address`, and with the fee of `paymentMethod`. */
  readonly basket: PricedBasket;
  readonly email: string;
  readonly address: AddressInput;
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
    label: `${t(label)}: ${price.amount === 0 ? t('Free') : money(price)}`,
  }));
  const others = saved.length > 1 ? saved : [];
  const isCovered = applied.length > 0 && rest.amount === 0;
  const shown = {
    expectedTotal: basket.totals.total.amount,
    expectedFees: basket.totals.fees?.amount ?? 0,
    expectedRest: rest.amount,
  };
  return (
    <>
      <h1>{t('Checkout')}</h1>
      <Form class="columns" action="/checkout" hidden={shown}>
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
          {!isCovered && <Methods methods={paymentMethods} chosen={paymentMethod} typed={typed} />}
        </div>
        <CheckoutSummary
          {...{ basket, applied, rest }}
          beforeOrder={props.beforeOrder}
          isNewTotal={step === 'total'}
          canOrder={isCovered || paymentMethods.length > 0}
        />
      </Form>
      {props.slot}
    </>
  );
}

function Billing(
  { address, hasFocus }: { readonly address: AddressInput | undefined; readonly hasFocus: boolean },
  { t }: View,
): VNode {
  const button = (value: 'show' | 'remove', label: string): VNode => (
    <button class="quiet" name="billing" value={value} formNoValidate>
      {label}
    </button>
  );
  return (
    <fieldset tabIndex={-1} autofocus={hasFocus}>
      <legend>{t('Billing address')}</legend>
      {address && <AddressFields address={address} under={BILLING} />}
      <div class="actions">
        {address ? (
          <>
            {button('show', t('List this country’s regions'))}
            {button('remove', t('Bill to the delivery address'))}
          </>
        ) : (
          <>
            <span class="muted">{t('The same as for delivery.')}</span>
            {button('show', t('Bill to another address'))}
          </>
        )}
      </div>
    </fieldset>
  );
}
