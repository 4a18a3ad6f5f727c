import type { ConformanceCheck } from '../conformance.js';
import { checks } from './checks.js';
import type { PartSubject } from './subject.js';

/** The checks for a `PartPaymentMethod`. `open` is called once for each, when it runs. */
export function partPaymentChecks(
  open: () => PartSubject | Promise<PartSubject>,
): ConformanceCheck[] {
  return Object.entries(checks).map(([name, check]) => ({
    name,
    async run() {
      const subject = await open();
      try {
        await check(subject);
      } finally {
        await subject.close?.();
      }
    },
  }));
}
