import { readFile } from 'node:fs/promises';
import { MortiseError, messageOf, type SettingSources } from '@mortise/modules';
import { DEFAULT_MARKET } from '@mortise/product';

const DEFAULT_PATH = 'mortise.config.json';

/** The file named by `MORTISE_CONFIG`, which must exist, or else the default one if it does. */
async function readConfigFile(named: string | undefined): Promise<SettingSources['file']> {
  const path = named || DEFAULT_PATH;
  let values: unknown;
  try {
    const bytes = await readFile(path);
    // Windows PowerShell writes UTF-16, and Notepad a byte-order mark, which the decoder drops.
    values = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (error) {
    if (!named && error instanceof Error && 'code' in error && error.code === 'ENOENT') return;
    // The parser's own message quotes the file, which may hold secrets.
    const where = /at position \d+/.exec(messageOf(error))?.[0] ?? '';
    throw refusal(
      path,
      error instanceof SyntaxError ? `it is not valid JSON ${where}`.trim() : messageOf(error),
    );
  }
  if (typeof values !== 'object' || values === null || Array.isArray(values)) {
    throw refusal(path, 'it must hold a JSON object');
  }
  // Baskets name no market when they are in the default one, so that section would silently do nothing.
  if ('scopes' in values && Object.hasOwn(values.scopes ?? {}, DEFAULT_MARKET))
    throw refusal(
      path,
      `the default market is the shop itself, so move scopes.${DEFAULT_MARKET} to the top`,
    );
  return { path, values: { ...values } };
}

function refusal(path: string, reason: string): MortiseError {
  const message = `Cannot read the configuration file ${path}: ${reason}.`;
  return new MortiseError('setup', 'invalid-config-file', message);
}

/** The configuration file and the environment. */
export async function settingSources(): Promise<SettingSources> {
  // A copy, so that composing again reads what the process started with.
  const environment = { ...process.env };
  const file = await readConfigFile(environment.MORTISE_CONFIG);
  return { ...(file && { file }), environment };
}
