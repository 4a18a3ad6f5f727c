import { money, type Money } from '@mortise/money';
import { Field, Form, Grid, type Input } from '@mortise/web-core';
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
export function LedgerTable({ entries, currency }: LedgerProps): VNode {
  return (
    <Grid<Entry>
      label="Ledger"
      page={{ items: entries.toReversed(), nextCursor: null }}
      columns={[
        { label: 'When', cell: ({ at }, view) => view.moment(at) },
        { label: 'What', value: ({ kind }) => kindLabels[kind] },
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
export function AdjustmentForm({ action, balance }: FormProps): VNode {
  return (
    <Form class="panel" action={action} hidden={{ expectedBalance: balance.amount }}>
      <div class="fields">
        <Field name="amount" label="Amount to add" hint="A minus sign takes it off." required />
        <Field name="reason" label="Reason" hint="For staff only." />
      </div>
      <button>Change the balance</button>
    </Form>
  );
}

/** The amount in a form, which must not be blank. */
export function amountIn(form: Input): number {
  const amount = form.money('amount');
  if (amount === null) throw invalidField('amount', 'Enter an amount.');
  return amount;
}

/** What `AdjustmentForm` sent. */
export function adjustmentIn(form: Input): Adjustment {
  return {
    amount: amountIn(form),
    note: form.text('reason'),
    expectedBalance: form.number('expectedBalance') ?? undefined,
  };
}
