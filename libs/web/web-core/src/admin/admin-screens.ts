import { manyService, type Service } from '@mortise/modules';
import type { ComponentChildren } from 'preact';
import type { Handler, Visit } from '../pages/visit.js';
import type { Column, GridFilter, GridPage } from './grid.js';

/** Someone signed in to the admin. */
export interface Staff {
  readonly id: string;
  readonly email: string;
  readonly can: (permission: string) => boolean;
}

/** One request for an admin screen. */
export interface AdminVisit extends Visit {
  readonly staff: Staff;
}

/** A kind of record, from which the admin makes a grid and a form that notices another's edit. It translates the names, intro and headings. */
export interface Records<Row, Prepared = undefined> {
  /** Such as `/admin/news`. */
  readonly path: string;
  readonly title: string;
  /** Such as `post`. */
  readonly singular: string;
  readonly permissions: { readonly view: string; readonly edit: string };
  readonly intro?: string;
  /** Shown above the grid, such as warnings about the records as a whole. */
  above?(visit: AdminVisit): ComponentChildren | Promise<ComponentChildren>;
  /** Shown below the grid. */
  below?(visit: AdminVisit): ComponentChildren | Promise<ComponentChildren>;
  /** The id of a form in `above` or `below`. Editors then get a box in each row, which sends the row's id with that form as `ticked`. */
  readonly tickedFor?: string;
  readonly columns: readonly Column<Row>[];
  readonly filters?: readonly GridFilter[];
  /** Further filters, whose choices have to be looked up. */
  moreFilters?(visit: AdminVisit): Promise<readonly GridFilter[]>;
  /** All of them, for the grid to search, sort and page. Or one page, by `q`, `sort`, `cursor` and the filters in the query. */
  list(visit: AdminVisit): Promise<readonly Row[] | GridPage<Row>>;
  /** Searches what `list` gives, if left out. */
  find?(id: string): Promise<Row | undefined>;
  idOf(row: Row): string;
  nameOf(row: Row): string;
  /** What an editor must not overwrite unseen. The whole row, if left out. */
  editable?(row: Row): object;
  /** The form's fields. With no row they are for a new record. */
  fields(row: Row | undefined, visit: AdminVisit): ComponentChildren | Promise<ComponentChildren>;
  /** Shown below the form. */
  more?(row: Row, visit: AdminVisit): ComponentChildren | Promise<ComponentChildren>;
  /** Slow work, such as storing a picture, to do before the transaction of `save`. */
  prepare?(visit: AdminVisit): Promise<Prepared>;
  /** Runs in a transaction, under the lock `lock`, once the row is known to be as its editor saw it. */
  save(visit: AdminVisit, row: Row | undefined, prepared: Prepared): Promise<Row>;
  remove?(row: Row, visit: AdminVisit): Promise<void>;
  /** The name of the `database.lock` that other writers of these records take. */
  readonly lock?: string;
  readonly canCreate?: boolean;
  /** Whether a row has nothing to edit for now. Its page then shows `fields` without a button to save. */
  isReadOnly?(row: Row): boolean;
  readonly upload?: boolean;
}

/** Where a module puts its screens. Each path must begin with `/admin`, and names a declared permission. */
export interface AdminArea {
  page(path: string, permission: string, show: Handler<AdminVisit>): void;
  /** Takes a form. A redirect's `notice` also goes in the log of changes. */
  action(
    path: string,
    permission: string,
    act: Handler<AdminVisit>,
    showAgain?: Handler<AdminVisit>,
  ): void;
  records<Row, Prepared = undefined>(records: Records<Row, Prepared>): void;
}

/** A module's screens in the admin. */
export interface AdminScreens {
  register(admin: AdminArea): void;
}

/** The service through which modules add to the admin. */
export const AdminScreens: Service<AdminScreens, 'many'> = manyService('AdminScreens');
