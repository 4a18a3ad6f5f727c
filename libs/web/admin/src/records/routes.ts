import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import type { AdminArea, AdminVisit, Answer, Records } from '@mortise/web-kit';
import { formPage, gridPage, pathTo } from './pages.js';
import { requireUnchanged } from './version.js';

export function addRecords<Row, Prepared>(
  admin: AdminArea,
  records: Records<Row, Prepared>,
  database: Database,
): void {
  const { path, singular, permissions } = records;

  async function rowOf(visit: AdminVisit): Promise<Row> {
    const id = visit.params.raw('id');
    const listed = records.find ? [] : await records.list(visit);
    const row = records.find
      ? await records.find(id)
      : ('items' in listed ? listed.items : listed).find((one) => records.idOf(one) === id);
    if (row === undefined)
      throw new MortiseError(
        'not-found',
        'record-not-found',
        visit.view.t('There is no such {thing}. It may have been removed.', {
          thing: visit.view.t(singular),
        }),
      );
    return row;
  }

  function withRowAsSeen<T>(
    visit: AdminVisit,
    work: (row: Row | undefined) => Promise<T>,
  ): Promise<T> {
    return database.transaction(async () => {
      await database.lock(records.lock ?? path);
      if (!visit.params.has('id')) return work(undefined);
      const row = await rowOf(visit);
      if (records.isReadOnly?.(row))
        throw new MortiseError(
          'conflict',
          'edit-conflict',
          visit.view.t('This {thing} cannot be changed now.', { thing: visit.view.t(singular) }),
        );
      requireUnchanged(
        records.editable?.(row) ?? (row as object),
        visit.form.text('version'),
        singular,
        visit.view,
      );
      return work(row);
    });
  }

  async function save(visit: AdminVisit): Promise<Answer> {
    // With no `prepare`, `Prepared` is undefined.
    const prepared = (await records.prepare?.(visit)) as Prepared;
    const saved = await withRowAsSeen(visit, (row) => records.save(visit, row, prepared));
    const { t } = visit.view;
    const named = { thing: t(singular), name: records.nameOf(saved) };
    return {
      redirect: pathTo(records, saved),
      notice: visit.params.has('id')
        ? t('Saved the {thing} “{name}”.', named)
        : t('Added the {thing} “{name}”.', named),
    };
  }

  const showOne = async (visit: AdminVisit): Promise<Answer> =>
    formPage(records, await rowOf(visit), visit);
  const showNew = (visit: AdminVisit): Promise<Answer> => formPage(records, undefined, visit);

  admin.page(path, permissions.view, (visit) => gridPage(records, visit));
  admin.page(`${path}/:id`, permissions.view, showOne);
  admin.action(`${path}/:id`, permissions.edit, save, showOne);
  if (records.canCreate ?? true) {
    // The path has `/-/` in it because a record's id could be `new`.
    admin.page(`${path}/-/new`, permissions.edit, showNew);
    admin.action(`${path}/-/new`, permissions.edit, save, showNew);
  }
  if (!records.remove) return;
  const remove = (visit: AdminVisit): Promise<Answer> =>
    withRowAsSeen(visit, async (row) => {
      if (row !== undefined) await records.remove?.(row, visit);
      const { t } = visit.view;
      const name = row === undefined ? '' : records.nameOf(row);
      return {
        redirect: path,
        notice: t('Removed the {thing} “{name}”.', { thing: t(singular), name }),
      };
    });
  admin.action(`${path}/:id/remove`, permissions.edit, remove, showOne);
}
