import { MortiseError } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import { Check, Field, type Column, type Input, type View } from '@mortise/web-kit';
import { faultInPrice, type PriceLine } from '../prices/price-lists.js';
import type { Entry } from '../prices/price-store.js';

/** A row that its editor has changed. */
export interface EditedRow {
  /** The `fingerprintOf` what the form showed. */
  readonly seen: string;
  readonly entry: Entry | null;
}

/** A short text that differs whenever two entries do. */
export function fingerprintOf(entry: Entry | null | undefined): string {
  if (!entry || entry === 'withheld') return entry ?? 'none';
  return `${entry.price.amount}/${entry.compareAtPrice?.amount ?? ''}`;
}

function entryOf({ source, price, compareAtPrice }: PriceLine): Entry | null {
  if (source === 'withheld') return source;
  return source === 'stated' && price ? { price, compareAtPrice } : null;
}

/** A price as shoppers get it before special prices, and where it comes from. */
export function priceText({ source, price }: PriceLine, { t, money: format }: View): string {
  if (!price) return source === 'withheld' ? t('Not sold here') : t('No price, so not sold');
  return source === 'rule' ? t('{price} by the rule', { price: format(price) }) : format(price);
}

/** A form that is shown again keeps what its editor saw, unless they have just been told that this row has changed. */
function seenIn(line: PriceLine, { refused }: View): string {
  const name = `seen.${line.variantId}`;
  const faults = refused?.problem.code === 'edit-conflict' ? refused.problem['fields'] : undefined;
  const wasTold = Object.hasOwn(faults ?? {}, `price.${line.variantId}`);
  return refused?.form.has(name) && !wasTold
    ? refused.form.text(name)
    : fingerprintOf(entryOf(line));
}

export const priceColumns: readonly Column<PriceLine>[] = [
  {
    label: 'Product',
    cell: ({ name, sku }) => (
      <>
        <bdi>{name}</bdi> {sku && <small class="muted">{sku}</small>}
      </>
    ),
  },
  {
    label: 'Stated price',
    cell: (line, view) => (
      <>
        <input type="hidden" name="variant" value={line.variantId} />
        <input type="hidden" name={`seen.${line.variantId}`} value={seenIn(line, view)} />
        <Field
          name={`price.${line.variantId}`}
          type="decimal"
          label={view.t('Price of {name} in this market', { name: line.name })}
          value={view.decimal(line.source === 'stated' ? line.price : null)}
          bare
        />
      </>
    ),
  },
  {
    label: 'Stated former price',
    cell: ({ variantId, name, source, compareAtPrice }, { t, decimal }) => (
      <Field
        name={`compareAt.${variantId}`}
        type="decimal"
        label={t('Former price of {name} in this market', { name })}
        value={decimal(source === 'stated' ? compareAtPrice : null)}
        bare
      />
    ),
  },
  {
    label: 'Not sold here',
    cell: ({ variantId, name, source }, { t }) => (
      <Check
        name={`withheld.${variantId}`}
        label={t('Do not sell {name} here', { name })}
        checked={source === 'withheld'}
        bare
      />
    ),
  },
  { label: 'Shoppers get', cell: priceText, numeric: true },
  { label: 'Catalogue', cell: (line, view) => view.money(line.cataloguePrice), numeric: true },
];

/** By variant id. Rows that were left alone are absent, so that they never undo another's change. */
export function editedRowsIn(form: Input, currency: string): Map<string, EditedRow> {
  function amountIn(name: string): Money | null {
    const amount = form.money(name, currency);
    if (amount === null) return null;
    const fault = faultInPrice({ amount, currency }, currency);
    if (fault) throw refusal(name, fault);
    return money(amount, currency);
  }

  function entryIn(id: string): Entry | null {
    if (form.flag(`withheld.${id}`)) return 'withheld';
    const [price, compareAtPrice] = [amountIn(`price.${id}`), amountIn(`compareAt.${id}`)];
    if (compareAtPrice && !price)
      throw refusal(`compareAt.${id}`, 'A former price needs a stated price beside it.');
    return price && { price, compareAtPrice };
  }

  const rows = form
    .all('variant')
    .map((id) => [id, { seen: form.text(`seen.${id}`), entry: entryIn(id) }] as const);
  return new Map(rows.filter(([, { seen, entry }]) => seen !== fingerprintOf(entry)));
}

function refusal(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-market-price', message, {
    fields: { [field]: message },
  });
}
