import { MortiseError } from '@mortise/modules';
import { Form, type Site } from '@mortise/web-kit';
import { AddressFields, addressIn, likelyCountry } from '../address-form.js';
import type { StorefrontNeeds } from '../needs.js';
import { narrowPage } from '../views/parts.js';
import type { ShopVisit } from '../visit.js';
import { signedIn } from './signed-in.js';

const NEW = 'new';

export function addressPages(site: Site<ShopVisit>, { addressBook }: StorefrontNeeds): void {
  if (!addressBook) return;

  const show = signedIn(async ({ params, form, view }, { customerId }) => {
    const { t, address: action } = view;
    const saved = (await addressBook.list(customerId)).find(({ id }) => id === params.text('id'));
    if (!saved && params.text('id') !== NEW)
      throw new MortiseError('not-found', 'address-not-found', 'There is no such address.');
    const address = form.has('country')
      ? addressIn(form)
      : (saved?.address ?? { country: likelyCountry(view) });
    return narrowPage(
      t('Delivery address'),
      <Form action={action}>
        <AddressFields address={address} />
        <div class="actions">
          <button>{t('Save')}</button>
          <button class="quiet" name="relist" value="yes" formNoValidate>
            {t('List this country’s regions')}
          </button>
          {saved && (
            <button class="danger" name="remove" value="yes" formNoValidate>
              {t('Remove')}
            </button>
          )}
        </div>
      </Form>,
    );
  });

  site.page('/account/addresses/:id', show);
  site.action(
    '/account/addresses/:id',
    signedIn(async (visit, { customerId }) => {
      const { params, form, view } = visit;
      if (form.flag('relist')) return show(visit);
      const id = params.text('id');
      if (form.flag('remove')) await addressBook.remove(customerId, id);
      else await addressBook.save(customerId, addressIn(form), id === NEW ? undefined : id);
      return { redirect: '/account', notice: view.t('Saved.') };
    }),
    show,
  );
}
