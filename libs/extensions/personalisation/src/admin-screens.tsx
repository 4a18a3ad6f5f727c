import { MortiseError } from '@mortise/modules';
import { money, toDecimal, type MoneySettings } from '@mortise/money';
import { Check, Field, type AdminScreens, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { PERSONALISATION_LOCK } from './field-store.js';
import type { PersonalField } from './personal-field.js';
import type { Personalisation, Personalisations } from './personalisations.js';

const SPARE_FIELDS = 2;
const USUAL_LENGTH = 40;

interface ScreensNeeds {
  readonly all: Personalisations;
  readonly money: MoneySettings;
}

export function createAdminScreens({ all, money: { currency } }: ScreensNeeds): AdminScreens {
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
        fields: (row, { query, view }) => (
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
              controlsOf(field, index, currency, view),
            )}
          </>
        ),
        async save({ form }, row) {
          const fields = fieldsIn(form);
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
  { t }: View,
): VNode {
  const price = field?.price === undefined ? '' : toDecimal(money(field.price, currency));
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
          value={price}
        />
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

function fieldsIn(form: Input): PersonalField[] {
  const fields: PersonalField[] = [];
  for (let index = 0; form.has(`label.${index}`); index++) {
    const label = form.text(`label.${index}`);
    if (label === '') continue;
    const choices = form
      .text(`choices.${index}`)
      .split('\n')
      .filter((one) => one.trim() !== '');
    fields.push({
      name: form.text(`name.${index}`) || nameFor(label, index),
      label,
      maxLength: form.number(`maxLength.${index}`) ?? USUAL_LENGTH,
      price: form.money(`price.${index}`) ?? undefined,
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
