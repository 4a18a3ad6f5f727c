import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { h, type ComponentChildren } from 'preact';
import type { Handler, Visit, WebExports } from './web-exports.js';

type Shown = ComponentChildren | Promise<ComponentChildren>;

/** The `Records` of web-core, as far as this host reads them. */
export interface Records<Row extends object = object> {
  readonly path: string;
  readonly title: string;
  readonly singular: string;
  readonly permissions: { readonly view: string; readonly edit: string };
  readonly columns: readonly object[];
  readonly filters?: readonly object[];
  readonly canCreate?: boolean;
  readonly upload?: boolean;
  list(visit: Visit): Promise<readonly Row[] | { readonly items: readonly Row[] }>;
  find?(id: string): Promise<Row | undefined>;
  idOf(row: Row): string;
  nameOf(row: Row): string;
  fields(row: Row | undefined, visit: Visit): Shown;
  above?(visit: Visit): Shown;
  more?(row: Row, visit: Visit): Shown;
  prepare?(visit: Visit): Promise<unknown>;
  save(visit: Visit, row: Row | undefined, prepared: unknown): Promise<Row>;
  remove?(row: Row, visit: Visit): Promise<void>;
}

export interface AdminArea {
  page(path: string, permission: string, show: Handler): void;
  action(path: string, permission: string, act: Handler, showAgain?: Handler): void;
}

/** A grid and a form at the admin's addresses. Unlike the admin's, the form does not notice another's edit. */
export function hostRecords(
  records: Records,
  admin: AdminArea,
  { Form, Grid, ...web }: WebExports,
  database: Database,
): void {
  const { path, title, singular, columns, filters, permissions, upload } = records;
  const pathTo = (row: object): string => `${path}/${encodeURIComponent(records.idOf(row))}`;

  async function find(visit: Visit, id: string): Promise<object | undefined> {
    if (records.find) return records.find(id);
    const listed = await records.list(visit);
    return ('items' in listed ? listed.items : listed).find((one) => records.idOf(one) === id);
  }

  async function rowOf(visit: Visit): Promise<object> {
    const row = await find(visit, visit.params.raw('id'));
    if (row) return row;
    throw new MortiseError('not-found', 'record-not-found', `There is no such ${singular}.`);
  }

  const showAll: Handler = async (visit) => {
    const [listed, { query }] = [await records.list(visit), visit];
    const shown =
      'items' in listed ? { page: listed, columns } : web.gridPageOf(listed, columns, query);
    const grid = h(Grid, { label: title, query, filters, ...shown });
    return { title, body: [await records.above?.(visit), grid] };
  };

  const showOne: Handler = async (visit) => {
    const row = visit.params.has('id') ? await rowOf(visit) : undefined;
    const action = row ? pathTo(row) : `${path}/-/new`;
    const body = [
      h(Form, { action, upload }, await records.fields(row, visit)),
      row && (await records.more?.(row, visit)),
      row && records.remove && h(Form, { action: `${action}/remove` }),
    ];
    return { title: row ? records.nameOf(row) : `New ${singular}`, body };
  };

  const save: Handler = async (visit) => {
    const prepared = await records.prepare?.(visit);
    const saved = await database.transaction(async () =>
      records.save(visit, visit.params.has('id') ? await rowOf(visit) : undefined, prepared),
    );
    return { redirect: pathTo(saved) };
  };

  const remove: Handler = async (visit) => {
    await database.transaction(async () => records.remove?.(await rowOf(visit), visit));
    return { redirect: path };
  };

  admin.page(path, permissions.view, showAll);
  admin.page(`${path}/:id`, permissions.view, showOne);
  admin.action(`${path}/:id`, permissions.edit, save, showOne);
  if (records.remove) admin.action(`${path}/:id/remove`, permissions.edit, remove, showOne);
  if (records.canCreate === false) return;
  admin.page(`${path}/-/new`, permissions.edit, showOne);
  admin.action(`${path}/-/new`, permissions.edit, save, showOne);
}
