import { manyService, type Service } from '@mortise/modules';
import type { Handler, Visit } from './visit.js';

/** Where a module puts pages of the shop. */
export interface Site<V extends Visit = Visit> {
  page(path: string, show: Handler<V>): void;
  /** Takes a form. If `act` throws a `MortiseError`, `showAgain` is answered with the refusal and what was typed. */
  action(path: string, act: Handler<V>, showAgain?: Handler<V>): void;
}

/** A module's pages in the shop. */
export interface Pages {
  register(site: Site): void;
  /** Leaves out each of these pages whose path another module has. Otherwise a path that is taken stops the start. */
  readonly givesWay?: boolean;
  /** For the sitemap. */
  paths?(): Promise<readonly string[]>;
}

/** The service through which modules add pages. */
export const Pages: Service<Pages, 'many'> = manyService('Pages');
