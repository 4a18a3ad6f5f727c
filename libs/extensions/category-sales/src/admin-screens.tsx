import { trailsOf } from '@mortise/catalog';
import { MortiseError, dayOf, faultInDays } from '@mortise/modules';
import {
  Field,
  Form,
  Grid,
  Select,
  type AdminScreens,
  type AdminVisit,
  type Handler,
  type View,
} from '@mortise/web-core';
import { createCategorySales } from './category-sales.js';
import type { CategorySale, Terms } from './store.js';
import type { SweepNeeds } from './sweep.js';

export const PATH = '/admin/category-sales';

export function createAdminScreens(needs: SweepNeeds): AdminScreens {
  const { catalog, clock } = needs;
  const sales = createCategorySales(needs);
  const trails = async (): Promise<ReadonlyMap<string, string>> =>
    trailsOf(await catalog.categories());

  const show: Handler<AdminVisit> = async ({ view }) => {
    const { t, day } = view;
    const [names, items] = [await trails(), await sales.all()];
    return {
      title: t('Category sales'),
      body: (
        <>
          <Form class="panel" action={PATH}>
            <h2>{t('Put a category on sale')}</h2>
            <p class="muted">
              {t(
                'Its products, and those of the categories below it, show the reduced price beside the old one. A lower special price still wins.',
              )}
            </p>
            <div class="fields">
              <Select
                name="category"
                label={t('Category')}
                options={[['', ''], ...names]}
                required
              />
              <Field name="percentOff" type="decimal" label={t('Reduction in percent')} required />
              <Field name="from" type="date" label={t('First day')} hint={t('Empty is today.')} />
              <Field
                name="until"
                type="date"
                label={t('Last day')}
                hint={t('Empty is until you end it.')}
              />
            </div>
            <button>{t('Start the sale')}</button>
          </Form>
          <Grid
            label="Category sales"
            page={{ items, nextCursor: null }}
            columns={[
              { label: 'Category', value: ({ category }) => names.get(category) ?? category },
              { label: 'Reduction', value: (sale) => percentText(sale, view), numeric: true },
              { label: 'First day', value: ({ from }) => day(from) },
              { label: 'Last day', value: ({ until }) => until && day(until) },
              { label: 'Status', value: (sale) => statusOf(sale, dayOf(clock), view) },
              {
                label: 'Action',
                cell: ({ id, isEnding }) =>
                  !isEnding && (
                    <Form action={`${PATH}/${id}/end`}>
                      <button class="danger">{t('End the sale')}</button>
                    </Form>
                  ),
              },
            ]}
          />
        </>
      ),
    };
  };

  const begin: Handler<AdminVisit> = async (visit) => {
    const { t } = visit.view;
    const terms = termsIn(visit, dayOf(clock));
    const category = (await trails()).get(terms.category);
    if (category === undefined) throw fault('category', t('Choose a category.'));
    if (!(await sales.begin(terms))) return { redirect: PATH };
    const percent = percentText(terms, visit.view);
    return {
      redirect: PATH,
      notice: t('Put “{category}” on sale at {percent} off.', { category, percent }),
    };
  };

  const end: Handler<AdminVisit> = async ({ params, view: { t } }) => {
    const sale = (await sales.all()).find(({ id }) => id === params.text('id'));
    if (!sale || sale.isEnding) return { redirect: PATH };
    await sales.end(sale.id);
    const category = (await trails()).get(sale.category) ?? sale.category;
    return { redirect: PATH, notice: t('Ended the sale on “{category}”.', { category }) };
  };

  return {
    register(admin) {
      admin.page(PATH, 'products.edit', show);
      admin.action(PATH, 'products.edit', begin, show);
      admin.action(`${PATH}/:id/end`, 'products.edit', end);
    },
  };
}

function termsIn({ form, view: { t } }: AdminVisit, today: string): Terms {
  const typed = form.text('percentOff').replace(/\s*%$/, '').replace(',', '.');
  if (!/^\d\d?(\.\d\d?)?$/.test(typed) || Number(typed) === 0)
    throw fault('percentOff', t('Enter a percentage above 0 and below 100.'));
  const [first, until] = [form.text('from') || today, form.text('until') || null];
  for (const [field, day] of Object.entries({ from: first, until }))
    if (faultInDays({ from: day, until: null }))
      throw fault(field, t('Enter a day such as 2030-12-31.'));
  // A price dated in the past would claim a reduction that nobody was offered.
  const from = first < today ? today : first;
  if (until !== null && until < from)
    throw fault('until', t('The last day must not be past, or before the first.'));
  return { category: form.text('category'), percentOff: Number(typed), from, until };
}

function statusOf(sale: CategorySale, today: string, { t }: View): string {
  if (sale.isEnding) return t('Restoring prices');
  if (sale.until !== null && sale.until < today) return t('Over');
  if (sale.sweptAt === null) return t('Setting prices');
  return sale.from > today ? t('Planned') : t('Running');
}

function percentText({ percentOff }: Terms, { locale }: View): string {
  return (percentOff / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 2 });
}

function fault(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message, { fields: { [field]: message } });
}
