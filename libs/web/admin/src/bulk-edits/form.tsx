import { partsPerMillion } from '@mortise/money';
import { Field, Form, Select, inputOf, type AdminVisit, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { fault } from '../products/fault.js';
import type { Change } from './change.js';

export const BULK_FORM = 'bulk-edit';

/** It is sent to the list's own address, which holds the filter. */
export function BulkForm(_props: object, { t, address }: View): VNode {
  return (
    <Form id={BULK_FORM} class="panel bulk" action={address}>
      <Select
        name="scope"
        label={t('Change many at once')}
        options={[
          ['ticked', t('The ticked products')],
          ['all', t('All that match the filter')],
        ]}
      />
      <Select
        name="change"
        label={t('What to do')}
        options={[
          ['publish', t('Publish')],
          ['hide', t('Hide')],
          ['set', t('Set prices to')],
          ['raise', t('Raise prices by')],
          ['lower', t('Lower prices by')],
        ]}
      />
      <Field name="by" label={t('Amount, or percentage with %')} />
      <button class="quiet">{t('Preview')}</button>
    </Form>
  );
}

export function changeIn({ form, view: { t } }: AdminVisit, currency: string): Change {
  const [kind, typed] = [form.text('change'), form.text('by')];
  if (kind === 'publish' || kind === 'hide') {
    if (typed === '') return { kind };
    throw fault('change', t('Choose what to do with the amount, or leave it empty.'));
  }
  if (!['set', 'raise', 'lower'].includes(kind)) throw fault('change', t('Choose what to do.'));
  const sign = kind === 'lower' ? -1 : 1;
  if (kind !== 'set' && typed.endsWith('%')) {
    const percent = inputOf({ by: typed.slice(0, -1) }, currency).number('by') ?? 0;
    if (percent <= 0 || percent > 100)
      throw fault('by', t('Enter a percentage above 0 and up to 100.'));
    // This refuses more decimals than a percentage may have.
    partsPerMillion(percent);
    return { kind: 'percent', by: sign * percent };
  }
  const amount = form.money('by');
  if (amount === null || amount < 0 || amount > 1e10)
    throw fault('by', t('Enter an amount such as 12.50.'));
  return kind === 'set' ? { kind, by: amount } : { kind: 'amount', by: sign * amount };
}
