import type { Customer } from '@mortise/customer';
import {
  AddressFields,
  DeclaredField,
  Field,
  Form,
  Select,
  Totals,
  type AdminVisit,
  type Page,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { fingerprintOf, type Draft } from './draft.js';
import { Goods, findGoods } from './goods.js';
import { PATH, type EntryNeeds } from './needs.js';
import type { Review } from './review.js';

/** It is one form, so that no button loses what has been typed elsewhere. */
export async function entryPage(
  needs: EntryNeeds,
  { form, staff, view }: AdminVisit,
  draft: Draft,
  review: Review | undefined,
): Promise<Page> {
  const { t } = view;
  const { basket, customerId } = draft;
  const customers = staff.can('customers.view') ? needs.customers : undefined;
  const customer =
    customerId === null ? undefined : await customers?.get(customerId).catch(() => undefined);
  const product = form.flag('add') ? '' : form.text('product');
  const search = customer ? '' : form.text('customer').slice(0, 200);
  const matches = search ? (await customers?.list({ search, limit: 8 }))?.items : undefined;
  const languages = new Intl.DisplayNames(view.locale, { type: 'language' });
  return {
    title: t('Enter a sale'),
    body: (
      <Form
        action={PATH}
        class="halves"
        hidden={{ basket: basket?.id ?? '', customerId: customer?.customerId ?? '' }}
      >
        <div>
          <Goods
            basket={basket}
            markets={(await needs.markets?.list()) ?? []}
            market={draft.market}
            search={product}
            found={await findGoods(needs, product, draft.market, customer?.groups)}
          />
          <section class="panel">
            <h2>{t('Buyer')}</h2>
            {customers && <Account customer={customer} search={search} matches={matches} />}
            <Field name="email" type="email" label={t('E-mail')} value={draft.email} />
            <AddressFields address={draft.address} />
            {needs.checkoutFields.flat().map((field) => (
              <DeclaredField
                field={field}
                name={`fields.${field.name}`}
                value={draft.fields[field.name]}
                mayStayBlank
              />
            ))}
            {needs.web.locales.length > 1 && (
              <Select
                name="buyerLocale"
                label={t('Language of mail and invoice')}
                value={draft.locale}
                options={needs.web.locales.map((one) => [one, languages.of(one) ?? one])}
              />
            )}
          </section>
        </div>
        <section class="panel">
          <h2>{t('Delivery, payment and total')}</h2>
          {review ? (
            <Summary {...review} />
          ) : (
            <>
              <p class="muted">{t('Add the goods and the buyer, and then review the total.')}</p>
              <button name="review" value="on">
                {t('Review the total')}
              </button>
            </>
          )}
        </section>
      </Form>
    ),
  };
}

interface AccountProps {
  readonly customer: Customer | undefined;
  readonly search: string;
  readonly matches: readonly Customer[] | undefined;
}

function Account({ customer, search, matches }: AccountProps, { t }: View): VNode {
  if (customer)
    return (
      <p class="beside">
        <span>{t('For the account of {name}', { name: customer.displayName })}</span>
        <button class="quiet" name="guest" value="on">
          {t('Sell without an account')}
        </button>
      </p>
    );
  return (
    <>
      <div class="beside">
        <Field name="customer" label={t('Existing customer (optional)')} value={search} />
        <button class="quiet">{t('Find')}</button>
      </div>
      {matches?.length === 0 && <p class="muted">{t('No customer matches.')}</p>}
      {matches?.map(({ customerId, displayName, details: { email }, isEmailVerified }) => (
        <p class="beside">
          <span>
            {displayName}{' '}
            <small class="muted">
              {isEmailVerified ? email : t('{email} (not verified)', { email })}
            </small>
          </span>
          <button
            class="quiet"
            name="choose"
            value={customerId}
            aria-label={`${t('Choose')}: ${email}`}
          >
            {t('Choose')}
          </button>
        </p>
      ))}
    </>
  );
}

function Summary({ draft, priced, methods }: Review, { t, money, explain }: View): VNode {
  const { shippingOptions, addressProblem, objections = [], lines, totals } = priced;
  const obstacles = [
    addressProblem && explain({ code: 'invalid-address', detail: addressProblem.message }),
    !priced.shipping &&
      lines.some((line) => line.requiresShipping) &&
      t('Nothing can be delivered to that address.'),
    methods.length === 0 &&
      t('No way to pay that needs no shopper, such as an invoice, is offered for this sale.'),
    ...objections.map((one) => t(one)),
  ].filter(Boolean);
  return (
    <>
      {shippingOptions.length > 0 && (
        <Select
          name="shippingMethod"
          label={t('Delivery')}
          value={draft.shippingMethod}
          options={shippingOptions.map(({ id, label, price }) => [
            id,
            `${t(label)} (${money(price)})`,
          ])}
        />
      )}
      {methods.length > 0 && (
        <Select
          name="paymentMethod"
          label={t('Payment method')}
          value={draft.paymentMethod}
          options={methods.map(({ id, label }) => [id, t(label)])}
        />
      )}
      <Totals priced={priced} withLines />
      {obstacles.map((text) => (
        <p class="alert">{text}</p>
      ))}
      <input type="hidden" name="reviewed" value={fingerprintOf(draft)} />
      <input type="hidden" name="total" value={totals.total.amount} />
      <p class="actions">
        <button class="quiet" name="review" value="on">
          {t('Update the total')}
        </button>
        {obstacles.length === 0 && (
          <button name="place" value="on">
            {t('Place the sale')}
          </button>
        )}
      </p>
    </>
  );
}
