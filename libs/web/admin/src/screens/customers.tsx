import type { Customer } from '@mortise/customer';
import { Check, Field, Grid, slots, type AdminArea } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';
import { salesColumns } from './sales.js';

export function customerScreens(admin: AdminArea, { customers, privacy, sales }: AdminNeeds): void {
  if (!customers || !privacy) return;

  admin.records<Customer>({
    path: '/admin/customers',
    title: 'Customers',
    singular: 'customer',
    permissions: { view: 'customers.view', edit: 'customers.edit' },
    canCreate: false,
    columns: [
      { label: 'E-mail', value: ({ details }) => details.email, sorts: ['email'] },
      {
        label: 'Verified',
        cell: ({ isEmailVerified }, { t }) => (isEmailVerified ? t('yes') : t('no')),
      },
      { label: 'Name', value: ({ displayName }) => displayName },
      {
        label: 'Kind',
        cell: ({ kind }, { t }) => (kind === 'business' ? t('business') : t('consumer')),
      },
      { label: 'Group', value: ({ details }) => details.group },
      { label: 'Since', cell: ({ registeredAt }, { day }) => day(registeredAt), sorts: ['newest'] },
    ],
    list: ({ query }) =>
      customers.list({
        search: query.text('q').slice(0, 200),
        sort: query.text('sort') === 'email' ? 'email' : 'newest',
        cursor: query.text('cursor'),
        limit: 50,
      }),
    find: (id) => customers.get(id),
    idOf: ({ customerId }) => customerId,
    // The log of changes outlives an erasure, so it gets nothing personal.
    nameOf: ({ customerId }) => `Customer ${customerId.slice(-6)}`,
    editable: ({ details }) => details,
    fields: (customer, { view: { t } }) => (
      <>
        <div class="fields">
          <Field
            name="email"
            type="email"
            label={t('E-mail')}
            value={customer?.details.email}
            hint={`${customer?.isEmailVerified ? t('Verified.') : t("Not verified: it may be somebody else's.")} ${t('Changing it signs them out.')}`}
            required
          />
          <Field name="name" label={t('Name')} value={customer?.details.name} required />
          <Field
            name="group"
            label={t('Group')}
            value={customer?.details.group}
            hint={t('For special prices, such as trade.')}
          />
        </div>
        <div class="fields">
          <Field name="company" label={t('Company')} value={customer?.details.company} />
          <Field name="taxId" label={t('Tax number')} value={customer?.details.taxId} />
        </div>
        <Check
          name="taxExempt"
          label={t('This business pays no tax')}
          checked={customer?.details.taxExempt}
        />
      </>
    ),
    more: async ({ customerId }, { staff, slot, view: { t } }) => (
      <>
        {staff.can('sales.view') && (
          <>
            <h2>
              <a href={`/admin/sales?customer=${customerId}`}>{t('Sales')}</a>
            </h2>
            <Grid
              label="Sales"
              columns={salesColumns.map((column) => ({ ...column, sorts: [] }))}
              page={await sales.list({ customerId, limit: 10 })}
            />
          </>
        )}
        {await slot(slots.adminCustomer, { staff, customerId })}
        {staff.can('customers.edit') && (
          <p>
            <a href={`/admin/customers/${customerId}/export`}>{t('Download their data')}</a>.{' '}
            {t('Removing a customer also takes their name and addresses off their sales.')}
          </p>
        )}
      </>
    ),
    save: ({ form, params }) =>
      customers.update(params.text('id'), {
        email: form.text('email'),
        name: form.text('name'),
        company: form.text('company') || null,
        taxId: form.text('taxId') || null,
        group: form.text('group') || null,
        taxExempt: form.flag('taxExempt'),
      }),
    remove: ({ customerId }) => privacy.erase({ customerId }),
  });

  admin.page('/admin/customers/:id/export', 'customers.edit', async ({ params, reply }) => {
    const { customerId } = await customers.get(params.text('id'));
    return reply
      .headers({
        'content-disposition': 'attachment; filename="personal-data.json"',
        'cache-control': 'no-store',
      })
      .send(await privacy.exportFor({ customerId }));
  });
}
