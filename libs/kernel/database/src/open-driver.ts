import type { Driver } from './driver.js';
import { withDefaults, type Limits } from './limits.js';
import { dialectOf } from './url.js';

/** Only the driver in use is loaded. */
export async function openDriver(
  url: string,
  limits: Limits,
  { scrub = true } = {},
): Promise<Driver> {
  switch (dialectOf(url)) {
    case 'postgres':
      return (await import('./postgres/driver.js')).openPostgres(url, withDefaults(limits));
    case 'sqlite':
      return (await import('./sqlite-driver.js')).openSqlite(url, { scrub });
    case undefined:
      throw new Error('it is neither a file path nor a postgres:// URL');
  }
}
