import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { messageOf } from '@mortise/modules';
import type pg from 'pg';

const FILES = { sslrootcert: 'ca', sslcert: 'cert', sslkey: 'key' } as const;
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
const OURS = ['ssl', 'sslmode', ...Object.keys(FILES)];

/**
 * Reads a URL's TLS parameters. A certificate is verified unless the URL says otherwise in so many
 * words, whatever the driver comes to mean by `require`. The files are read once.
 */
export function addressOf(url: string): pg.ClientConfig {
  const [, start = url, query = ''] = /^([^?]*)\?(.*)$/s.exec(url) ?? [];
  const parameters = new URLSearchParams(query);
  const mode = parameters.get('sslmode');
  if (mode && !MODES.includes(mode))
    throw new Error(`The URL has the unknown sslmode "${mode}". Use one of ${MODES.join(', ')}`);
  const namesFile = Object.keys(FILES).some((name) => parameters.get(name));
  // With `uselibpqcompat`, the URL asks for psql's meanings, which the driver has.
  if (parameters.get('uselibpqcompat') === 'true' || !(mode || namesFile))
    return { connectionString: url };

  const others = query.split('&').filter((pair) => !OURS.includes(pair.split('=')[0] ?? ''));
  const connectionString = `${start}?${others.join('&')}`;
  if (mode === 'disable') return { connectionString, ssl: false };

  const ssl: ConnectionOptions = mode === 'no-verify' ? { rejectUnauthorized: false } : {};
  for (const [name, option] of Object.entries(FILES)) {
    const path = parameters.get(name);
    if (path && !(option === 'ca' && path === 'system')) ssl[option] = pemAt(path, name);
  }
  // Anyone can get a certificate from a public authority, so with those the name is always checked.
  if (mode === 'verify-ca' && ssl.ca) ssl.checkServerIdentity = () => undefined;
  return { connectionString, ssl };
}

function pemAt(path: string, parameter: string): string {
  let text;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    throw new Error(`${parameter} names a file that cannot be read: ${messageOf(error)}`, {
      cause: error,
    });
  }
  const kind = parameter === 'sslkey' ? 'PRIVATE KEY' : 'CERTIFICATE';
  if (text.includes(`${kind}-----`)) return text;
  throw new Error(`${parameter} names ${path}, which has no ${kind.toLowerCase()} in PEM format`);
}
