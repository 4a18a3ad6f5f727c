import { createHash, randomUUID } from 'node:crypto';
import type { Sale, Sales } from '@mortise/sale';
import {
  Field,
  Form,
  type AdminScreens,
  type AdminVisit,
  type Page,
  type Staff,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Notes } from './notes.js';

export const EDIT = 'sale-notes.edit';

interface ScreenNeeds {
  readonly notes: Notes;
  readonly sales: Sales;
}

function NoteForm({ saleId }: { readonly saleId: string }, { t }: View): VNode {
  return (
    <Form action={`/admin/sales/${saleId}/notes`} hidden={{ noteKey: randomUUID() }}>
      <Field
        name="note"
        type="lines"
        label={t('Note')}
        hint={t('For staff. The shopper sees it only in a copy of their data.')}
        required
      />
      <button class="quiet">{t('Add the note')}</button>
    </Form>
  );
}

export async function notesPanel(
  { notes }: ScreenNeeds,
  { staff, sale }: { readonly staff: Staff; readonly sale: Sale },
  { t, moment }: View,
): Promise<VNode | null> {
  const [all, mayAdd] = [await notes.of([sale.id]), staff.can(EDIT) && sale.email !== ''];
  if (all.length === 0 && !mayAdd) return null;
  return (
    <section class="panel">
      <h2>{t('Notes')}</h2>
      {all.map(({ text, author, at }) => (
        <p class="written">
          <bdi>{text}</bdi>{' '}
          <small class="muted">
            {author}, <time dateTime={at.toISOString()}>{moment(at)}</time>
          </small>
        </p>
      ))}
      {mayAdd && <NoteForm saleId={sale.id} />}
    </section>
  );
}

export function createScreens({ notes, sales }: ScreenNeeds): AdminScreens {
  async function showAgain({ params, view: { t } }: AdminVisit): Promise<Page> {
    const { id, number } = await sales.get(params.text('id'));
    return {
      title: t('Note on sale {number}', { number }),
      body: (
        <div class="panel narrow">
          <NoteForm saleId={id} />
        </div>
      ),
    };
  }

  return {
    register: (admin) =>
      admin.action(
        '/admin/sales/:id/notes',
        EDIT,
        async ({ params, form, staff, view: { t } }) => {
          const { id, number } = await sales.get(params.text('id'));
          const text = form.text('note');
          // Someone who goes back and types another note into the same form means a new one.
          const key = createHash('sha256')
            .update(`${form.text('noteKey')} ${text}`)
            .digest('hex');
          await notes.add({ saleId: id, text, author: staff.email }, key);
          // The log of changes outlives an erasure, so the notice does not quote the note.
          return {
            redirect: `/admin/sales/${id}`,
            notice: t('Sale {number}: added a note.', { number }),
          };
        },
        showAgain,
      ),
  };
}
