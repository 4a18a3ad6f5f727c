import { money, type Money } from '@mortise/money';
import { Field, Form, Grid, type Input, type View } from '@mortise/web-core';
import type { VNode } from 'preact';
import { invalidField, type Adjustment, type Entry } from './entry.js';

const kindLabels: Readonly<Record<Entry['kind'], string>> = {
  issue: 'Issued',
  adjustment: 'Adjusted',
  payment: 'Paid',
  release: 'Given back, as the sale was not paid',
  refund: 'Refunded',
  forfeit: 'Written off at erasure',
};

interface LedgerProps {
  readonly entries: readonly Entry[];
  readonly currency: string;
}

/** An account's entries for staff, newest first. */
export function LedgerTable({ entries, currency }: LedgerProps, { t }: View): VNode {
  return (
    <Grid<Entry>
      label="Ledger"
      page={{ items: entries.toReversed(), nextCursor: null }}
      columns={[
        { label: 'When', cell: ({ at }, view) => view.moment(at) },
        { label: 'What', value: ({ kind }) => t(kindLabels[kind]) },
        { label: 'Sale', value: ({ saleNumber }) => saleNumber },
        { label: 'Note', value: ({ note }) => note },
        {
          label: 'Amount',
          numeric: true,
          cell: ({ amount }, view) => view.money(money(amount, currency)),
        },
      ]}
    />
  );
}

interface FormProps {
  readonly action: string;
  readonly balance: Money;
}

/** The form with which staff change a balance. */
export function AdjustmentForm({ action, balance }: FormProps, { t }: View): VNode {
  return (
    <Form class="panel" action={action} hidden={{ expectedBalance: balance.amount }}>
      <div class="fields">
        <Field
          name="amount"
          label={t('Amount to add')}
          hint={t('A minus sign takes it off.')}
          required
        />
        <Field name="reason" label={t('Reason')} hint={t('For staff only.')} />
      </div>
      <button>{t('Change the balance')}</button>
    </Form>
  );
}

/** The amount in a form, which must not be blank. */
export function amountIn(form: Input, currency: string): number {
  const amount = form.money('amount', currency);
  if (amount === null) throw invalidField('amount', 'Enter an amount.');
  return amount;
}

/** What `AdjustmentForm` sent. */
export function adjustmentIn(form: Input, currency: string): Adjustment {
  return {
    amount: amountIn(form, currency),
    currency,
    note: form.text('reason'),
    expectedBalance: form.number('expectedBalance') ?? undefined,
  };
}
