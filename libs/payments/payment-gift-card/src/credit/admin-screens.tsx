import { currenciesOf, money } from '@mortise/money';
import {
  Grid,
  Pager,
  withQuery,
  type AdminScreens,
  type AdminVisit,
  type Page,
  type Staff,
  type View,
} from '@mortise/web-core';
import type { VNode } from 'preact';
import { AdjustmentForm, LedgerTable, adjustmentIn } from '../ledger/ledger-views.js';
import { createCreditStore, type Credit } from './credit-store.js';
import { createCredits, type CreditsNeeds, type Statement } from './credits.js';

const PATH = '/admin/store-credit';
const [VIEW, EDIT] = ['store-credit.view', 'store-credit.edit'];

const customerPath = (id: string): string => `/admin/customers/${encodeURIComponent(id)}`;
const creditPath = (id: string, currency?: string): string =>
  withQuery(`${PATH}/customers/${encodeURIComponent(id)}`, { currency: currency ?? null });

interface StatementProps extends Statement {
  readonly staff: Staff;
  readonly action: string;
}

function StaffStatement({ balance, entries, staff, action }: StatementProps, view: View): VNode {
  return (
    <>
      <p>{view.t('The balance is {amount}.', { amount: view.money(balance) })}</p>
      {entries.length > 0 && <LedgerTable entries={entries} currency={balance.currency} />}
      {staff.can(EDIT) && <AdjustmentForm action={action} balance={balance} />}
    </>
  );
}

/** A customer's store credit, on their page in the admin. */
export async function customerPanel(
  needs: CreditsNeeds,
  { staff, customerId }: { readonly staff: Staff; readonly customerId: string },
  view: View,
): Promise<VNode | null> {
  if (!staff.can(VIEW)) return null;
  const { owned, ...statement } = await createCredits(needs).statementOf(customerId);
  // Each currency has an account of its own, and a page on which it is changed.
  const others = [...new Set([...(await currenciesOf(needs)), ...owned.map((one) => one.currency)])]
    .filter((currency) => currency !== statement.balance.currency)
    .map((currency) => owned.find((one) => one.currency === currency) ?? money(0, currency));
  const { t } = view;
  return (
    <section>
      <h2>{t('Store credit')}</h2>
      <StaffStatement {...statement} staff={staff} action={creditPath(customerId)} />
      {others.map((balance) => (
        <p>
          <a href={creditPath(customerId, balance.currency)}>
            {t('Store credit in {currency}', { currency: balance.currency })}
          </a>
          : {view.money(balance)}
        </p>
      ))}
    </section>
  );
}

/** Makes the admin's list of store credit, and the screens that change it. */
export function createCreditScreens(needs: CreditsNeeds): AdminScreens {
  const [credits, store] = [createCredits(needs), createCreditStore(needs.database)];

  async function showAll({ query, staff, view: { t } }: AdminVisit): Promise<Page> {
    const page = await store.list(50, query.text('cursor'));
    return {
      title: t('Store credit'),
      body: (
        <>
          <p>{t("These accounts hold money. Grant store credit on a customer's page.")}</p>
          <Grid<Credit>
            label="Store credit"
            page={page}
            columns={[
              {
                label: 'Customer',
                cell: ({ id, customerId }) => (
                  <a
                    href={
                      customerId && staff.can('customers.view')
                        ? customerPath(customerId)
                        : `${PATH}/${id}`
                    }
                  >
                    {customerId ?? t('An erased customer')}
                  </a>
                ),
              },
              {
                label: 'Balance',
                numeric: true,
                cell: ({ id, balance }, view) => (
                  <a href={`${PATH}/${id}`}>{view.money(balance)}</a>
                ),
              },
            ]}
          />
          <Pager nextCursor={page.nextCursor} />
        </>
      ),
    };
  }

  const pageOf = (customerId: string | null, props: StatementProps, { t }: View): Page => ({
    title: t('Store credit'),
    body: (
      <>
        <p>
          {customerId === null ? (
            t(
              'Its customer has been erased. Pay any balance out by another way, and take it off here.',
            )
          ) : (
            <a href={customerPath(customerId)}>{t('Its customer')}</a>
          )}
        </p>
        <StaffStatement {...props} />
      </>
    ),
  });

  async function showAccount({ params, staff, view }: AdminVisit): Promise<Page> {
    const credit = await credits.get(params.text('id'));
    return pageOf(credit.customerId, { ...credit, staff, action: `${PATH}/${credit.id}` }, view);
  }

  async function showCustomer({ params, query, staff, view }: AdminVisit): Promise<Page> {
    const [id, currency] = [params.text('id'), query.text('currency') || undefined];
    const statement = await credits.statementOf(id, currency);
    return pageOf(id, { ...statement, staff, action: creditPath(id, currency) }, view);
  }

  return {
    register(admin) {
      admin.page(PATH, VIEW, showAll);
      admin.page(`${PATH}/:id`, VIEW, showAccount);
      admin.action(
        `${PATH}/:id`,
        EDIT,
        async ({ params, form, view }) => {
          const { id, balance } = await credits.get(params.text('id'));
          const change = adjustmentIn(form, balance.currency);
          await credits.adjust(id, change);
          const by = view.money({ ...balance, amount: change.amount });
          return {
            redirect: `${PATH}/${id}`,
            notice: view.t('Changed the store credit {id} by {by}.', { id, by }),
          };
        },
        showAccount,
      );
      admin.page(`${PATH}/customers/:id`, VIEW, showCustomer);
      admin.action(
        `${PATH}/customers/:id`,
        EDIT,
        async ({ params, query, form, staff, view }) => {
          const [id, named] = [params.text('id'), query.text('currency') || undefined];
          const currency = named ?? needs.money.currency;
          const change = adjustmentIn(form, currency);
          await credits.adjustFor(id, change);
          return {
            redirect: staff.can('customers.view') ? customerPath(id) : creditPath(id, named),
            notice: view.t('Changed the store credit of {id} by {by}.', {
              id,
              by: view.money(money(change.amount, currency)),
            }),
          };
        },
        showCustomer,
      );
    },
  };
}
