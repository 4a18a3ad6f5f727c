import type { Address } from '@mortise/address';
import { formatMoney } from '@mortise/money';
import type { PricedBasket } from '@mortise/sale';
import type { VNode } from 'preact';
import { countries } from './countries.js';
import { Alert, Layout, type Frame } from './layout.js';
import { Summary } from './summary.js';

/** What was typed, kept so that an error loses none of it. */
export type CheckoutForm = Readonly<
  Record<keyof Address | 'email' | 'shippingMethod' | 'paymentMethod', string>
>;

interface Choice {
  readonly id: string;
  readonly label: string;
}

interface CheckoutPageProps {
  readonly frame: Frame;
  readonly basket: PricedBasket;
  readonly methods: readonly Choice[];
  readonly form: CheckoutForm;
  readonly faults: Partial<CheckoutForm>;
  readonly error: string | undefined;
}

export function CheckoutPage({
  frame,
  basket,
  methods,
  form,
  faults,
  error,
}: CheckoutPageProps): VNode {
  const stateOf = (name: keyof CheckoutForm): object =>
    faults[name] ? { 'aria-invalid': true, 'aria-describedby': `${name}-fault` } : {};

  const field = (name: keyof CheckoutForm, label: string, control: VNode): VNode => (
    <div class="field">
      <label for={name}>{label}</label>
      {control}
      {faults[name] && (
        <span class="fault" id={`${name}-fault`}>
          {faults[name]}
        </span>
      )}
    </div>
  );

  const text = (
    name: keyof CheckoutForm,
    label: string,
    autocomplete: string,
    extra: object = {},
  ): VNode =>
    field(
      name,
      label,
      <input
        id={name}
        name={name}
        value={form[name]}
        autocomplete={autocomplete}
        {...stateOf(name)}
        {...extra}
      />,
    );

  const shipping = basket.shippingOptions.map(({ id, label, price }) => ({
    id,
    label: `${label}: ${price.amount === 0 ? 'free' : formatMoney(price)}`,
  }));

  return (
    <Layout frame={frame} title="Checkout">
      <h1>Checkout</h1>
      <Alert message={error} />
      <form class="columns" method="post" action="/checkout">
        <div>
          <fieldset>
            <legend>Contact</legend>
            {text('email', 'E-mail', 'email', { type: 'email', required: true })}
          </fieldset>
          <fieldset>
            <legend>Delivery address</legend>
            {text('name', 'Full name', 'name', { required: true })}
            {text('line1', 'Street and number', 'address-line1', { required: true })}
            {text('line2', 'Flat, floor or company (optional)', 'address-line2')}
            <div class="pair">
              {text('city', 'Town or city', 'address-level2', { required: true })}
              {text('postalCode', 'Postal code', 'postal-code')}
              {text('region', 'State or region (optional)', 'address-level1')}
              {field(
                'country',
                'Country',
                <select
                  id="country"
                  name="country"
                  autocomplete="country"
                  required
                  {...stateOf('country')}
                >
                  <option value="">Choose…</option>
                  {countries.map(({ code, name }) => (
                    <option value={code} selected={code === form.country}>
                      {name}
                    </option>
                  ))}
                </select>,
              )}
            </div>
          </fieldset>
          <Choices
            legend="Delivery"
            name="shippingMethod"
            choices={shipping}
            chosen={form.shippingMethod}
          />
          <Choices
            legend="Payment"
            name="paymentMethod"
            choices={methods}
            chosen={form.paymentMethod}
          />
        </div>
        <Summary priced={basket} withLines>
          <input type="hidden" name="expectedTotal" value={basket.totals.total.amount} />
          <button disabled={methods.length === 0}>Place order</button>
        </Summary>
      </form>
    </Layout>
  );
}

interface ChoicesProps {
  readonly legend: string;
  readonly name: string;
  readonly choices: readonly Choice[];
  readonly chosen: string;
}

function Choices({ legend, name, choices, chosen }: ChoicesProps): VNode {
  const selected = choices.find(({ id }) => id === chosen) ?? choices[0];
  return (
    <fieldset>
      <legend>{legend}</legend>
      {choices.length === 0 && <p class="muted">None is available for this basket.</p>}
      {choices.map((choice) => (
        <label class="choice">
          <input type="radio" name={name} value={choice.id} checked={choice === selected} />
          <span>{choice.label}</span>
        </label>
      ))}
    </fieldset>
  );
}
