import { Database } from '@mortise/database';
import { AuditCheck } from '@mortise/modules';
import { withServices } from '../with-services.js';

export async function audit({ json }: { readonly json?: boolean }): Promise<void> {
  // All checks read one snapshot, so that a sale made meanwhile is not taken for a discrepancy.
  const results = await withServices(
    { database: Database, checks: AuditCheck },
    ({ database, checks }) =>
      database.snapshot(async () => {
        const all = [];
        for (const check of checks) {
          const discrepancies: string[] = [];
          for await (const discrepancy of check.discrepancies()) discrepancies.push(discrepancy);
          all.push({ name: check.name, discrepancies });
        }
        return all;
      }),
  );
  const isClean = results.every(({ discrepancies }) => discrepancies.length === 0);
  if (!isClean) process.exitCode = 1;
  if (json) return console.log(JSON.stringify({ clean: isClean, checks: results }, null, 2));
  for (const { name, discrepancies } of results) {
    console.log(
      [`${discrepancies.length === 0 ? 'ok    ' : 'FAILED'}  ${name}`, ...discrepancies].join(
        '\n        ',
      ),
    );
  }
}
