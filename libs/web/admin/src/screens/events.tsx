import type { DeadLetter } from '@mortise/events';
import {
  Form,
  Grid,
  gridPageOf,
  type AdminArea,
  type AdminVisit,
  type Column,
  type Page,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';

const MOST_LISTED = 5000;

const columns: readonly Column<DeadLetter>[] = [
  { label: 'When', value: ({ at }) => at.getTime(), cell: ({ at }, { moment }) => moment(at) },
  { label: 'Event', value: ({ event }) => event },
  { label: 'Listener', value: ({ listener, channel }) => `${listener} ${channel}` },
  { label: 'Error', value: ({ error }) => error },
];

const buttons: Column<DeadLetter> = {
  label: 'Action',
  cell: ({ id }, { t }) => (
    <Form class="actions" action="/admin/events" hidden={{ id }}>
      <button class="quiet">{t('Replay')}</button>
      <button class="danger" name="discard" value="yes">
        {t('Discard')}
      </button>
    </Form>
  ),
};

function failedEvents(count: number, t: View['t']): string {
  return count === 1 ? t('1 failed event') : t('{count} failed events', { count });
}

/** For the dashboard, because nobody looks at the list of failed events unprompted. */
export function FailedEventsNotice(
  { count }: { readonly count: number },
  { t }: View,
): VNode | null {
  if (count === 0) return null;
  return (
    <p class="alert">
      <a href="/admin/events">{failedEvents(count, t)}</a>:{' '}
      {t('mail or webhooks could not be delivered.')}
    </p>
  );
}

export function eventScreens(admin: AdminArea, { outbox }: AdminNeeds): void {
  async function show({ query, staff, view: { t } }: AdminVisit): Promise<Page> {
    const letters: DeadLetter[] = [];
    for await (const chunk of outbox.deadLetters())
      if (letters.push(...chunk) >= MOST_LISTED) break;
    // A listener's error may quote a shopper's address.
    const shown = staff.can('sales.view')
      ? letters
      : letters.map((one) => ({ ...one, error: one.error.replace(/[^\s<>]+@[^\s<>]+/g, '…') }));
    const mayAct = staff.can('events.replay');
    return {
      title: t('Failed events'),
      body: (
        <>
          {mayAct && letters.length > 0 && (
            <Form class="new" action="/admin/events" hidden={{ id: 'all' }}>
              <button>{t('Replay all')}</button>
            </Form>
          )}
          <p class="muted">
            {t(
              'Mail, webhooks and other listeners are tried again by themselves. These have run out of tries, or were refused for good.',
            )}
          </p>
          <Grid
            label="Failed events"
            query={query}
            {...gridPageOf(shown, mayAct ? [...columns, buttons] : columns, query)}
          />
        </>
      ),
    };
  }

  admin.page('/admin/events', 'system.view', show);
  admin.action('/admin/events', 'events.replay', async ({ form, view: { t } }) => {
    const id = form.text('id') === 'all' ? 'all' : Math.trunc(form.number('id') ?? 0);
    const count = await (form.flag('discard') ? outbox.discard(id) : outbox.replay(id));
    const events = failedEvents(count, t);
    return {
      redirect: '/admin/events',
      notice: form.flag('discard')
        ? t('Discarded {events}.', { events })
        : t('Replayed {events}.', { events }),
    };
  });
}
