import type { Opener } from './entrant.js';
import { openMortise } from './mortise-entrant.js';
import { openVendure } from './vendure-entrant.js';

/** The shops, by the names that `--shop` takes. */
export const OPENERS: Readonly<Record<string, Opener>> = {
  vendure: openVendure,
  mortise: openMortise,
};
