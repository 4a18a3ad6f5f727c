import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { sourceCondition, workspaceRoot } from '@mortise/workspace';
import openapiTS, { astToString, type OpenAPI3 } from 'openapi-typescript';

const HEADING = `// Written by \`npm run sync\` from the standard shop's OpenAPI document. Do not edit it.\n\n`;

const SCRIPT = `
  import { createShop } from '@mortise/shop';
  import { WebServer } from '@mortise/web-kit';
  const { services, stop } = await (await createShop()).start({ server: WebServer });
  const answer = await fetch(await services.server.listen() + '/api/openapi.json');
  if (!answer.ok) throw new Error('GET /api/openapi.json answered ' + answer.status);
  console.log(await answer.text());
  await services.server.close();
  await stop();`;

/** The types of `mortise/client`. */
export async function clientTypes(): Promise<readonly [string, string]> {
  // The shop's own tests hold its document to the standard.
  const document = JSON.parse(await standardDocument(), withoutDeclaredFields) as OpenAPI3;
  // A member with a default may be left out of a request.
  const types = await openapiTS(document, { defaultNonNullable: false, silent: true });
  // The generator also declares the parts that the document does not have.
  const text = astToString(types).replace(/^export type \S+ = Record<string, never>;\n/gm, '');
  return ['libs/extensions/client/src/openapi.generated.ts', HEADING + text];
}

/** Each shop declares fields and inputs of its own, so the client takes any text by name. */
function withoutDeclaredFields(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return 'propertyNames' in value ? { ...value, properties: undefined } : value;
}

/** Serves the shop from its source with none of the developer's settings, so that it cannot reach a real database. */
async function standardDocument(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-sync-'));
  const config = join(folder, 'config.json');
  const database = { url: join(folder, 'shop.db') };
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('MORTISE_'));
  const flags = [
    `--conditions=${sourceCondition}`,
    '--import=tsx',
    '--input-type=module',
    '--eval',
  ];
  try {
    writeFileSync(config, JSON.stringify({ database, web: { port: 0 }, log: { level: 'silent' } }));
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, SCRIPT], {
      cwd: workspaceRoot,
      env: { ...Object.fromEntries(inherited), MORTISE_CONFIG: config },
      maxBuffer: Infinity,
    });
    return stdout;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
