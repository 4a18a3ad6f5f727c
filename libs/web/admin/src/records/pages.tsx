import {
  Form,
  Grid,
  gridPageOf,
  type AdminVisit,
  type Column,
  type Page,
  type Records,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { versionToShow } from './version.js';

export function pathTo<Row, Prepared>(records: Records<Row, Prepared>, row: Row): string {
  return `${records.path}/${encodeURIComponent(records.idOf(row))}`;
}

export async function gridPage<Row, Prepared>(
  records: Records<Row, Prepared>,
  visit: AdminVisit,
): Promise<Page> {
  const { path, title, singular, intro, tickedFor, permissions, canCreate = true } = records;
  const { t } = visit.view;
  const filters = [...(records.filters ?? []), ...((await records.moreFilters?.(visit)) ?? [])];
  const ticked = (row: Row, link: VNode): VNode =>
    tickedFor && visit.staff.can(permissions.edit) ? (
      <span class="ticked">
        <input
          type="checkbox"
          form={tickedFor}
          name="ticked"
          value={records.idOf(row)}
          checked={visit.form.all('ticked').includes(records.idOf(row))}
          aria-label={t('Tick {name}', { name: records.nameOf(row) })}
        />
        {link}
      </span>
    ) : (
      link
    );
  const linked = records.columns.map((column, index): Column<Row> =>
    index > 0
      ? column
      : {
          ...column,
          cell: (row, view) =>
            ticked(
              row,
              <a href={pathTo(records, row)}>{column.cell?.(row, view) ?? column.value?.(row)}</a>,
            ),
        },
  );
  const listed = await records.list(visit);
  const shown =
    'items' in listed ? { page: listed, columns: linked } : gridPageOf(listed, linked, visit.query);
  return {
    title: t(title),
    body: (
      <>
        {canCreate && visit.staff.can(permissions.edit) && (
          <a class="button new" href={`${path}/-/new`}>
            {t('New {thing}', { thing: t(singular) })}
          </a>
        )}
        {intro && <p class="muted">{t(intro)}</p>}
        {await records.above?.(visit)}
        <Grid label={title} query={visit.query} filters={filters} {...shown} />
        {await records.below?.(visit)}
      </>
    ),
  };
}

export async function formPage<Row, Prepared>(
  records: Records<Row, Prepared>,
  row: Row | undefined,
  visit: AdminVisit,
): Promise<Page> {
  const { path, title, singular, permissions, upload = false } = records;
  const { t } = visit.view;
  const thing = t(singular);
  // A title is written small within an English sentence.
  const list =
    t(title) === title && visit.view.locale.startsWith('en') ? title.toLowerCase() : t(title);
  const canEdit =
    visit.staff.can(permissions.edit) && !(row !== undefined && records.isReadOnly?.(row));
  const action = row === undefined ? `${path}/-/new` : pathTo(records, row);
  const hidden =
    row === undefined
      ? {}
      : { version: versionToShow(records.editable?.(row) ?? (row as object), visit.view) };
  return {
    title: row === undefined ? t('New {thing}', { thing }) : records.nameOf(row),
    body: (
      <>
        <Form class="panel" action={action} upload={upload} hidden={hidden}>
          <fieldset disabled={!canEdit}>{await records.fields(row, visit)}</fieldset>
          <div class="actions">
            {canEdit && <button>{t('Save')}</button>}
            <a href={path}>{t('Back to {list}', { list })}</a>
          </div>
        </Form>
        {row !== undefined && (await records.more?.(row, visit))}
        {row !== undefined && canEdit && records.remove && (
          <details class="panel">
            <summary>{t('Remove this {thing}', { thing })}</summary>
            <Form action={`${action}/remove`} hidden={hidden}>
              <p>{t('This cannot be undone.')}</p>
              <button class="danger">{t('Remove')}</button>
            </Form>
          </details>
        )}
      </>
    ),
  };
}
