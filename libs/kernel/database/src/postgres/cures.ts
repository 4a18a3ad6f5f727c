import { causeOf } from '../driver.js';

const IN_URL =
  'A character such as @, #, / or % in the password must be percent-encoded in the URL';

/** What to do, by the error's code and message. The first that matches counts. */
const CURES: readonly (readonly [RegExp, string])[] = [
  [
    /^(DEPTH_ZERO_SELF_SIGNED_CERT|SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER))/,
    "The server's certificate is not from an authority that this machine trusts. Get the authority's certificate from whoever runs the database, and add sslrootcert=/path/to/ca.pem to the URL. Unlike psql, Mortise verifies the certificate with sslmode=require too",
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    'Connect by a name that the certificate has, or give sslrootcert with sslmode=verify-ca, which checks the authority and not the name',
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    "Have the server's certificate renewed, or correct this machine's clock",
  ],
  [
    /does not support SSL/,
    'Switch TLS on in the server, or use sslmode=disable on a network that you trust',
  ],
  [
    /^28000 .*(no encryption|SSL off)|SSL required/,
    'If the server takes only TLS, add sslmode=verify-full to the URL. Otherwise its pg_hba.conf must allow this machine',
  ],
  [/password must be a/, 'The server asks for a password, and the URL has none'],
  [/^28P01|authentication failed/, `Check the user and the password. ${IN_URL}`],
  [/^ERR_INVALID_URL|URI malformed/, IN_URL],
  [/^3D000/, 'Create it first: createdb --encoding UTF8 --template template0 NAME'],
  [
    /^53300|no more connections allowed/,
    'Each process opens up to database.poolSize connections. Lower that, raise the limit on the server, or connect through a pooler',
  ],
  [
    /unsupported startup parameter/,
    'A pooler refuses it. Take it out of the URL, and set it for the user: alter role NAME set search_path = SCHEMA',
  ],
  [
    /^42501 .*(for table|owner of)/,
    "Connect as the user that owns the shop's tables, or hand them over with reassign owned",
  ],
  [
    /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ETIMEDOUT)|connection timeout|timeout exceeded/,
    'Check the host and port, that PostgreSQL runs there, and that no firewall is in the way',
  ],
];

/** The words of a failure to open a database, followed by the cure if one is known. */
export function withCure(error: unknown): string {
  const words = causeOf(error);
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
  const cure = CURES.find(([symptom]) => symptom.test(`${code} ${words}`))?.[1];
  return cure ? `${words.replace(/[.:\s]+$/, '')}. ${cure}.` : words;
}
