import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { installOnDemand } from './on-demand.js';

export const VENDURE_VERSION = '3.7.3';

/** The peer is GPL, so it is fetched on demand and kept outside the workspace. Returns its server's script. */
export function fetchVendure(): string {
  const cwd = installOnDemand(`vendure-${VENDURE_VERSION}-mail`, {
    '@vendure/core': VENDURE_VERSION,
    '@vendure/email-plugin': VENDURE_VERSION,
    pg: '8',
  });
  const script = join(cwd, 'shop.cjs');
  copyFileSync(new URL('../assets/vendure-shop.cjs.template', import.meta.url), script);
  return script;
}
