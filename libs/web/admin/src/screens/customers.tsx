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
      { label: 'Verified', value: ({ isEmailVerified }) => (isEmailVerified ? 'yes' : 'no') },
      { label: 'Name', value: ({ displayName }) => displayName },
      { label: 'Kind', value: ({ kind }) => kind },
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
    fields: (customer) => (
      <>
        <div class="fields">
          <Field
            name="email"
            type="email"
            label="E-mail"
            value={customer?.details.email}
            hint={`${customer?.isEmailVerified ? 'Verified.' : "Not verified: it may be somebody else's."} Changing it signs them out.`}
            required
          />
          <Field name="name" label="Name" value={customer?.details.name} required />
          <Field
            name="group"
            label="Group"
            value={customer?.details.group}
            hint="For special prices, such as trade."
          />
        </div>
        <div class="fields">
          <Field name="company" label="Company" value={customer?.details.company} />
          <Field name="taxId" label="Tax number" value={customer?.details.taxId} />
        </div>
        <Check
          name="taxExempt"
          label="This business pays no tax"
          checked={customer?.details.taxExempt}
        />
      </>
    ),
    more: async ({ customerId }, { staff, slot }) => (
      <>
        {staff.can('sales.view') && (
          <>
            <h2>
              <a href={`/admin/sales?customer=${customerId}`}>Sales</a>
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
            <a href={`/admin/customers/${customerId}/export`}>Download their data</a>. Removing a
            customer also takes their name and addresses off their sales.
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
