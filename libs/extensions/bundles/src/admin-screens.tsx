import type { Units } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { Field, type AdminScreens } from '@mortise/web-kit';
import { BUNDLES_LOCK, type Bundle, type Bundles } from './bundles.js';
import { fullNameOf, referenceTo, variantIdFor, type NamingNeeds } from './variant-names.js';

interface Row extends Bundle {
  readonly name: string;
  readonly contents: string;
  /** The parts as the form has them. */
  readonly text: string;
}

export function createAdminScreens(
  needs: NamingNeeds & { readonly bundles: Bundles },
): AdminScreens {
  const { bundles, products } = needs;

  async function rowsOf(all: readonly Bundle[]): Promise<Row[]> {
    const ids = all.flatMap((bundle) => [bundle, ...bundle.parts]).map((one) => one.variantId);
    const variants = await products.findVariants(ids);
    const say = (id: string, how: typeof fullNameOf): string => {
      const variant = variants.get(id);
      return variant ? how(variant) : `${id} (not in the catalogue)`;
    };
    const listed = ({ parts }: Bundle, how: typeof fullNameOf): string[] =>
      parts.map(({ variantId, quantity }) => `${quantity} x ${say(variantId, how)}`);
    return all.map((bundle) => ({
      ...bundle,
      name: say(bundle.variantId, fullNameOf),
      contents: listed(bundle, fullNameOf).join(', '),
      text: listed(bundle, referenceTo).join('\n'),
    }));
  }

  async function partsIn(text: string): Promise<Units[]> {
    const parts: Units[] = [];
    for (const line of text.split('\n').filter((one) => one.trim() !== '')) {
      const [, quantity = '1', name = line] = /^\s*(\d+)\s*[x×*]\s+(.*)$/i.exec(line) ?? [];
      const variantId = await variantIdFor(needs, name.trim(), 'parts');
      parts.push({ variantId, quantity: Number(quantity) });
    }
    if (parts.length === 0) throw refusal('parts', 'List at least one part.');
    return parts;
  }

  /** A new bundle must not overwrite one that its editor has not seen. */
  async function newBundleId(text: string): Promise<string> {
    const variantId = await variantIdFor(needs, text, 'variant');
    if ((await bundles.get(variantId)).parts.length === 0) return variantId;
    throw refusal('variant', 'This variant is a bundle already. Open it from the list.');
  }

  return {
    register: (admin) =>
      admin.records<Row>({
        path: '/admin/bundles',
        title: 'Bundles',
        singular: 'bundle',
        intro: 'A bundle is a variant with a price of its own, which takes the stock of its parts.',
        permissions: { view: 'bundles.edit', edit: 'bundles.edit' },
        lock: BUNDLES_LOCK,
        columns: [
          { label: 'Bundle', value: ({ name }) => name },
          { label: 'Parts', value: ({ contents }) => contents },
          {
            label: 'Available',
            value: ({ available }) => available ?? 'Not tracked',
            cell: ({ available }, { t }) => available ?? t('Not tracked'),
          },
        ],
        list: async () => rowsOf(await bundles.list()),
        idOf: ({ variantId }) => variantId,
        nameOf: ({ name }) => name,
        editable: ({ parts }) => parts,
        fields: (row, { view: { t } }) => (
          <>
            {!row && (
              <Field
                name="variant"
                label={t('Sold as')}
                hint={t('A SKU, or a handle with any options, as in mug / Blue.')}
                required
              />
            )}
            <Field
              name="parts"
              type="lines"
              label={t('Parts')}
              value={row?.text}
              hint={t('One on each line, as in 2 x mug / Blue. A SKU will do too.')}
              required
            />
          </>
        ),
        async save({ form }, row) {
          const variantId = row?.variantId ?? (await newBundleId(form.text('variant')));
          const saved = await bundles.set(variantId, await partsIn(form.text('parts')));
          // `rowsOf` gives a row for each bundle.
          return (await rowsOf([saved]))[0] as Row;
        },
        async remove({ variantId }) {
          await bundles.set(variantId, []);
        },
      }),
  };
}

function refusal(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message, { fields: { [field]: message } });
}
