import {
  Form,
  Grid,
  gridPageOf,
  type AdminVisit,
  type Column,
  type Page,
  type Records,
} from '@mortise/web-kit';
import { versionToShow } from './version.js';

export function pathTo<Row, Prepared>(records: Records<Row, Prepared>, row: Row): string {
  return `${records.path}/${encodeURIComponent(records.idOf(row))}`;
}

export async function gridPage<Row, Prepared>(
  records: Records<Row, Prepared>,
  visit: AdminVisit,
): Promise<Page> {
  const { path, title, singular, intro, filters, permissions, canCreate = true } = records;
  const linked = records.columns.map((column, index): Column<Row> =>
    index > 0
      ? column
      : {
          ...column,
          cell: (row, view) => (
            <a href={pathTo(records, row)}>{column.cell?.(row, view) ?? column.value?.(row)}</a>
          ),
        },
  );
  const listed = await records.list(visit);
  const shown =
    'items' in listed ? { page: listed, columns: linked } : gridPageOf(listed, linked, visit.query);
  return {
    title,
    body: (
      <>
        {canCreate && visit.staff.can(permissions.edit) && (
          <a class="button new" href={`${path}/-/new`}>
            New {singular}
          </a>
        )}
        {intro && <p class="muted">{intro}</p>}
        {await records.above?.(visit)}
        <Grid label={title} query={visit.query} filters={filters} {...shown} />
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
  const canEdit =
    visit.staff.can(permissions.edit) && !(row !== undefined && records.isReadOnly?.(row));
  const action = row === undefined ? `${path}/-/new` : pathTo(records, row);
  const hidden =
    row === undefined
      ? {}
      : { version: versionToShow(records.editable?.(row) ?? (row as object), visit.view) };
  return {
    title: row === undefined ? `New ${singular}` : records.nameOf(row),
    body: (
      <>
        <Form class="panel" action={action} upload={upload} hidden={hidden}>
          <fieldset disabled={!canEdit}>{await records.fields(row, visit)}</fieldset>
          <div class="actions">
            {canEdit && <button>Save</button>}
            <a href={path}>Back to {title.toLowerCase()}</a>
          </div>
        </Form>
        {row !== undefined && (await records.more?.(row, visit))}
        {row !== undefined && canEdit && records.remove && (
          <details class="panel">
            <summary>Remove this {singular}</summary>
            <Form action={`${action}/remove`} hidden={hidden}>
              <p>This cannot be undone.</p>
              <button class="danger">Remove</button>
            </Form>
          </details>
        )}
      </>
    ),
  };
}
