import type { Provision } from '@mortise/modules';
import { fillSlot, slots } from '@mortise/web-kit';
import { DeclarationStore } from './declaration-store.js';
import { QUEUE } from './queue-screens.js';

const uses = { store: DeclarationStore };

/** Whoever may see a sale learns that it is withdrawn, so that nobody ships it unawares. */
export const marks: Provision[] = [
  fillSlot(slots.adminSaleTop, uses, async ({ store }, { staff, sale }, { t, moment }) =>
    (await store.ofSales([sale.id])).map(({ id, receivedAt, handled }) => (
      <p class={handled ? 'notice' : 'alert'}>
        {t('The shopper declared a withdrawal on {when}.', { when: moment(receivedAt) })}{' '}
        {handled ? t('It has been handled.') : t('It has not been handled yet.')}{' '}
        {staff.can('withdrawals.view') && <a href={`${QUEUE}/${id}`}>{t('Open the withdrawal')}</a>}
      </p>
    )),
  ),
  fillSlot(slots.adminDashboardTop, uses, async ({ store }, { staff }, { t }) => {
    const count = staff.can('withdrawals.view') ? await store.countOpen() : 0;
    return (
      count > 0 && (
        <p class="alert">
          <a href={QUEUE}>{t('Withdrawals to handle: {count}', { count })}</a>
        </p>
      )
    );
  }),
];
