import { MortiseError } from '@mortise/modules';
import {
  currenciesOf,
  money,
  toDecimal,
  type CurrencyNeeds,
  type MoneySettings,
} from '@mortise/money';
import { Check, Field, type AdminScreens, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { PERSONALISATION_LOCK } from './field-store.js';
import { otherCurrenciesOf, type PersonalField } from './personal-field.js';
import type { Personalisation, Personalisations } from './personalisations.js';

const SPARE_FIELDS = 2;
const USUAL_LENGTH = 40;

interface ScreensNeeds extends CurrencyNeeds {
  readonly all: Personalisations;
  readonly money: MoneySettings;
}

export function createAdminScreens(needs: ScreensNeeds): AdminScreens {
  const { all } = needs;
  const { currency } = needs.money;

  /** The currencies besides the shop's that the form has a price for. */
  async function othersFor(row: Personalisation | undefined): Promise<string[]> {
    const codes = new Set([
      ...(await currenciesOf(needs)),
      ...otherCurrenciesOf(row?.fields ?? []),
    ]);
    return [...codes].filter((code) => code !== currency);
  }

  /** A new record must not overwrite fields that its editor has not seen. */
  async function newHandle(handle: string): Promise<string> {
    if ((await all.get(handle)).fields.length === 0) return handle;
    throw refusal('handle', 'This product has fields already. Open it from the list.');
  }

  return {
    register: (admin) =>
      admin.records<Personalisation>({
        path: '/admin/personalisation',
        title: 'Personalisation',
        singular: 'personalisation',
        intro: 'What shoppers are asked when they put a product in the basket.',
        permissions: { view: 'personalisation.edit', edit: 'personalisation.edit' },
        lock: PERSONALISATION_LOCK,
        columns: [
          { label: 'Product', value: ({ handle }) => handle },
          { label: 'Fields', value: ({ fields }) => fields.map(({ label }) => label).join(', ') },
        ],
        list: () => all.list(),
        idOf: ({ handle }) => handle,
        nameOf: ({ handle }) => handle,
        async fields(row, { query, view }) {
          const others = await othersFor(row);
          return (
            <>
              {!row && (
                <Field
                  name="handle"
                  label={view.t("Product's handle")}
                  value={query.text('handle')}
                  required
                />
              )}
              {[...(row?.fields ?? []), ...Array<undefined>(SPARE_FIELDS)].map((field, index) =>
                controlsOf(field, index, currency, others, view),
              )}
            </>
          );
        },
        async save({ form }, row) {
          const fields = fieldsIn(form, await othersFor(row));
          if (fields.length === 0) throw refusal('label.0', 'Give at least one field a label.');
          return all.set(row?.handle ?? (await newHandle(form.text('handle'))), fields);
        },
        async remove({ handle }) {
          await all.set(handle, []);
        },
      }),
  };
}

function controlsOf(
  field: PersonalField | undefined,
  index: number,
  currency: string,
  others: readonly string[],
  { t }: View,
): VNode {
  const decimal = (amount: number | undefined, code: string): string =>
    amount === undefined ? '' : toDecimal(money(amount, code));
  return (
    <fieldset>
      <legend>{t('Field {number}', { number: index + 1 })}</legend>
      <div class="fields">
        <Field
          name={`label.${index}`}
          label={t('Label')}
          value={field?.label}
          hint={t('Empty removes the field.')}
        />
        <Field
          name={`name.${index}`}
          label={t('Name in the API')}
          value={field?.name}
          hint={t('Empty takes it from the label.')}
        />
        <Field
          name={`maxLength.${index}`}
          type="count"
          label={t('Most characters')}
          value={field?.maxLength ?? USUAL_LENGTH}
        />
        <Field
          name={`price.${index}`}
          type="decimal"
          label={t('Price for each unit')}
          value={decimal(field?.price, currency)}
        />
        {others.map((code) => (
          <Field
            name={`price.${index}.${code}`}
            type="decimal"
            label={t('Price in {currency}', { currency: code })}
            value={decimal(field?.prices?.[code], code)}
            hint={t('Without it, a field that has a price is not offered there.')}
          />
        ))}
      </div>
      <Field
        name={`choices.${index}`}
        type="lines"
        label={t('Choices')}
        value={field?.choices?.join('\n')}
        hint={t('One on each line. Empty takes any text.')}
      />
      <Check name={`required.${index}`} label={t('Required')} checked={field?.required} />
      <Check name={`multiline.${index}`} label={t('Several lines')} checked={field?.multiline} />
    </fieldset>
  );
}

function fieldsIn(form: Input, others: readonly string[]): PersonalField[] {
  const fields: PersonalField[] = [];
  for (let index = 0; form.has(`label.${index}`); index++) {
    const label = form.text(`label.${index}`);
    if (label === '') continue;
    const choices = form
      .text(`choices.${index}`)
      .split('\n')
      .filter((one) => one.trim() !== '');
    const prices = others.flatMap((code) => {
      const amount = form.money(`price.${index}.${code}`, code);
      return amount === null ? [] : [[code, amount] as const];
    });
    fields.push({
      name: form.text(`name.${index}`) || nameFor(label, index),
      label,
      maxLength: form.number(`maxLength.${index}`) ?? USUAL_LENGTH,
      price: form.money(`price.${index}`) ?? undefined,
      prices: Object.fromEntries(prices),
      required: form.flag(`required.${index}`),
      multiline: form.flag(`multiline.${index}`),
      choices: choices.length > 0 ? choices : undefined,
    });
  }
  return fields;
}

function refusal(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message, { fields: { [field]: message } });
}

/** A label with no Latin letters gives a numbered name. */
function nameFor(label: string, index: number): string {
  const plain = label.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .match(/[a-z][a-z\d]*/g)
      ?.join('-')
      .slice(0, 64) ?? `field-${index + 1}`
  );
}
