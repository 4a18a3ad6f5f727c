import type { PlaceLevel } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import {
  Field,
  Form,
  Grid,
  Select,
  type AdminArea,
  type AdminVisit,
  type Page,
  type Staff,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { requireVariants, type WebNeeds } from './needs.js';

const pathOf = (variantId: string): string => `/admin/stock/${encodeURIComponent(variantId)}`;
const versionOf = (levels: readonly PlaceLevel[]): string =>
  levels.map(({ id, onHand }) => `${id}:${onHand}`).join(' ');

async function levelsOf(
  { inventory }: WebNeeds,
  variantId: string,
): Promise<readonly PlaceLevel[]> {
  return (await inventory.levelsOf?.([variantId]))?.get(variantId) ?? [];
}

/** A variant's stock by place, with the forms to count and to transfer it. Nothing while there is one place. */
export async function variantStock(
  needs: WebNeeds,
  { staff, variantId }: { readonly staff: Staff; readonly variantId: string },
  { t, address }: View,
): Promise<VNode | null> {
  const levels = await levelsOf(needs, variantId);
  if (levels.length < 2) return null;
  const options = levels.map(({ id, name }) => [id, name] as const);
  const from = levels.find(({ onHand }) => onHand > 0)?.id ?? levels[0]?.id;
  const panel = (name: string, title: string, button: string, fields: VNode[]): VNode => (
    <details class="panel" open={address.endsWith(`/${name}`)}>
      <summary>{title}</summary>
      <Form action={`${pathOf(variantId)}/${name}`} hidden={{ seen: versionOf(levels) }}>
        <div class="fields">{fields}</div>
        <button>{button}</button>
      </Form>
    </details>
  );
  return (
    <>
      <h2>{t('Locations')}</h2>
      <Grid
        label="Locations"
        page={{ items: levels, nextCursor: null }}
        columns={[
          {
            label: 'Location',
            cell: ({ id, name }) => <a href={`/admin/locations/${id}`}>{name}</a>,
          },
          { label: 'On hand', value: ({ onHand }) => onHand, numeric: true },
          { label: 'Allocated', value: ({ allocated }) => allocated, numeric: true },
        ]}
      />
      {staff.can('stock.edit') && [
        panel(
          'count',
          t('Count by location'),
          t('Save the count'),
          levels.map(({ id, name, onHand }) => (
            <Field name={`at-${id}`} type="count" label={name} value={onHand} required />
          )),
        ),
        panel('transfer', t('Move between locations'), t('Move the units'), [
          <Select name="from" label={t('From location')} options={options} value={from} />,
          <Select
            name="to"
            label={t('To location')}
            options={options}
            value={levels.find(({ id }) => id !== from)?.id}
          />,
          <Field name="quantity" type="count" label={t('Units')} required />,
        ]),
      ]}
    </>
  );
}

export function variantScreens(admin: AdminArea, needs: WebNeeds): void {
  const { database, inventory, locations } = needs;

  async function nameOf(variantId: string): Promise<string> {
    return (await requireVariants(needs, [variantId])).get(variantId) ?? '';
  }

  async function showAgain({ params, staff, view }: AdminVisit): Promise<Page> {
    const variantId = params.raw('id');
    return {
      title: await nameOf(variantId),
      body: await variantStock(needs, { staff, variantId }, view),
    };
  }

  /** Runs `work` under the variant's lock, if its levels are as the form saw them. So a form that is sent twice acts once. */
  function action(
    name: string,
    notice: string,
    work: (visit: AdminVisit, variantId: string, levels: readonly PlaceLevel[]) => Promise<void>,
  ): void {
    const act = async (visit: AdminVisit) => {
      const { params, form, view } = visit;
      const variantId = params.raw('id');
      const product = await nameOf(variantId);
      await database.transaction(async () => {
        await inventory.adjust([{ variantId, quantity: 0 }], '');
        const levels = await levelsOf(needs, variantId);
        if (form.text('seen') !== versionOf(levels)) {
          const message = view.t(
            'The stock has changed meanwhile. Check the figures, and send the form again.',
          );
          throw new MortiseError('conflict', 'edit-conflict', message);
        }
        await work(visit, variantId, levels);
      });
      return { redirect: pathOf(variantId), notice: view.t(notice, { product }) };
    };
    admin.action(`/admin/stock/:id/${name}`, 'stock.edit', act, showAgain);
  }

  action('count', 'Counted {product} by location.', async (visit, variantId, levels) => {
    const counts = levels.map(({ id, onHand: before }) => ({
      id,
      before,
      onHand: unitsIn(visit, `at-${id}`, 0),
    }));
    // Gains come first, so that an allocation can move to where its units were found.
    for (const { id, onHand } of counts.toSorted(
      (a, b) => b.onHand - b.before - (a.onHand - a.before),
    ))
      await inventory.count([{ variantId, onHand }], visit.staff.email, { place: id });
  });

  action('transfer', 'Moved {product} between locations.', (visit, variantId) => {
    const units = [{ variantId, quantity: unitsIn(visit, 'quantity', 1) }];
    return locations.transfer(
      { from: visit.form.text('from'), to: visit.form.text('to'), units },
      visit.staff.email,
    );
  });
}

function unitsIn({ form, view }: AdminVisit, field: string, least: number): number {
  const units = form.number(field);
  if (units !== null && Number.isInteger(units) && units >= least) return units;
  const message = view.t('Enter a whole number, at least {least}.', { least });
  throw new MortiseError('invalid', 'invalid-field', message, { fields: { [field]: message } });
}
