import { Check, Field, type AdminScreens } from '@mortise/web-kit';
import { mainLocation, type StockLocation } from '../location.js';
import { LOCATIONS_LOCK, idFor } from '../naming.js';
import type { WebNeeds } from './needs.js';
import { placeStock } from './place-stock.js';
import { variantScreens } from './variant-stock.js';

export function createAdminScreens(needs: WebNeeds): AdminScreens {
  const { locations } = needs;
  return {
    register(admin) {
      variantScreens(admin, needs);
      admin.records<StockLocation>({
        path: '/admin/locations',
        title: 'Locations',
        singular: 'location',
        intro:
          'A sale takes stock from the first location that can serve it, and what is missing there from the next.',
        permissions: { view: 'stock.view', edit: 'locations.edit' },
        lock: LOCATIONS_LOCK,
        columns: [
          { label: 'Name', value: ({ name }) => name },
          { label: 'Id in the API', value: ({ id }) => id },
          {
            label: 'Ships to',
            value: ({ countries }) => countries.join(', '),
            cell: ({ ships, countries }, { t }) =>
              ships ? countries.join(', ') || t('any country') : t('pick-up only'),
          },
          { label: 'Priority', value: ({ priority }) => priority, numeric: true },
        ],
        list: () => locations.list(),
        idOf: ({ id }) => id,
        nameOf: ({ name }) => name,
        fields: (location, { view: { t } }) => (
          <>
            <div class="fields">
              <Field name="name" label={t('Name')} value={location?.name} required />
              <Field
                name="priority"
                type="count"
                label={t('Priority')}
                value={(location ?? mainLocation).priority}
                hint={t('Lower numbers are used first.')}
                required
              />
              <Field
                name="countries"
                label={t('Ships to')}
                value={location?.countries.join(', ')}
                hint={t('Such as DE, CH or EU. Empty is any country.')}
              />
            </div>
            <Check
              name="pickUpOnly"
              label={t('It does not ship: goods here can only be collected')}
              checked={location?.ships === false}
            />
          </>
        ),
        more: (location, visit) => placeStock(needs, location, visit),
        async save({ form }, stored) {
          const name = form.text('name');
          return locations.save(stored?.id ?? idFor(name, await locations.list()), {
            name,
            priority: form.number('priority') ?? undefined,
            countries: form.list('countries'),
            ships: !form.flag('pickUpOnly'),
          });
        },
        remove: ({ id }) => locations.remove(id),
      });
    },
  };
}
