import { dayOf } from '@mortise/modules';
import { Field, type AdminScreens } from '@mortise/web-core';
import type { BooksNeeds } from './books.js';
import { sendBooks } from './download.js';

/** People open the file in Excel, which needs this mark to show accents. */
const BYTE_ORDER_MARK = '\uFEFF';

export function createAdminScreens(needs: BooksNeeds): AdminScreens {
  const { clock } = needs;
  return {
    register(admin) {
      admin.page('/admin/accounting', 'accounting.view', ({ view: { t } }) => {
        const lastMonth = lastDayBefore(`${dayOf(clock).slice(0, 8)}01`);
        return {
          title: t('Accounting'),
          body: (
            <form class="panel" action="/admin/accounting/export.csv">
              <p>
                {t(
                  'A table for your accountant: sales, refunds and credits by rate of tax, and the money that came and went.',
                )}
              </p>
              <div class="fields">
                <Field
                  name="from"
                  type="date"
                  label={t('First day')}
                  value={`${lastMonth.slice(0, 8)}01`}
                />
                <Field name="until" type="date" label={t('Last day')} value={lastMonth} />
              </div>
              <p class="muted">
                {t('Days are counted in the time zone {zone}.', { zone: clock.timeZone })}
              </p>
              <button>{t('Download CSV')}</button>
            </form>
          ),
        };
      });
      admin.page('/admin/accounting/export.csv', 'accounting.view', ({ reply, query }) => {
        const days = { from: query.text('from') || null, until: query.text('until') || null };
        return sendBooks(reply, needs, days, BYTE_ORDER_MARK);
      });
    },
  };
}

function lastDayBefore(day: string): string {
  return new Date(Date.parse(day) - 1).toISOString().slice(0, 10);
}
