import type { Printout, Report } from './report.js';

/** One document on standard output. It holds no time, so the same code gives the same bytes. */
export function asJson({ files, violations, known, mended }: Report): Printout {
  return { out: JSON.stringify({ files, violations, known, mended }, null, 2) };
}
