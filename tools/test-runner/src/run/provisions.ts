import { constants } from 'node:os';
import { findPgBouncer } from '@mortise/testing/pgbouncer';
import { hasPostgres, startPostgres } from '@mortise/testing/postgres-server';
import { findChromium } from './chromium.js';
import { markFailedStart } from './failed-start.js';

/** Something that some suites need, and that this run has to do without. */
export interface Want {
  readonly of:
    'PostgreSQL' | "PostgreSQL's server programs" | 'Chromium' | 'PgBouncer' | 'the samples';
  readonly because: string;
}

/**
 * Points the tests' variables at PostgreSQL and Chromium where they are installed, and returns what
 * is still wanting. A server that is started here is removed when the process ends.
 */
export async function provide(): Promise<Want[]> {
  const starting = providePostgres();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    // A signal would skip the exit handlers, and a server that is half started cannot be stopped.
    const exit = (): never => process.exit(128 + constants.signals[signal]);
    process.on(signal, () => void starting.then(exit));
  }
  const wants = [await starting, provideChromium(), wantOfPgBouncer()].filter(
    (want) => want !== undefined,
  );

  if (process.env.MORTISE_TEST_STRICT && wants.length > 0) {
    for (const { of, because } of wants)
      console.error(`MORTISE_TEST_STRICT is set, so the tests need ${of}. ${because}`);
    process.exit(1);
  }
  const { MORTISE_SAMPLES: samples = '' } = process.env;
  if (!['', 'off'].includes(samples)) return wants;
  return [...wants, { of: 'the samples', because: 'MORTISE_SAMPLES names no folder.' }];
}

async function providePostgres(): Promise<Want | undefined> {
  const { MORTISE_TEST_POSTGRES: named } = process.env;
  if (named === 'off') return { of: 'PostgreSQL', because: 'MORTISE_TEST_POSTGRES is off.' };
  if (!hasPostgres()) {
    const of = named ? "PostgreSQL's server programs" : 'PostgreSQL';
    return { of, because: 'No initdb was found.' };
  }
  if (named) return undefined;
  try {
    // No test crashes this server. The fault tests start one of their own, with fsync on.
    const server = await startPostgres('max_connections=200', 'fsync=off');
    process.env.MORTISE_TEST_POSTGRES = await server.newDatabase('tests');
    return undefined;
  } catch (error) {
    process.env.MORTISE_TEST_POSTGRES = 'off';
    markFailedStart();
    const reason = error instanceof Error ? error.message.trim() : String(error);
    return { of: 'PostgreSQL', because: `It is installed, but did not start: ${reason}` };
  }
}

function provideChromium(): Want | undefined {
  const chromium = findChromium();
  if (chromium !== undefined) {
    process.env.MORTISE_TEST_CHROMIUM = chromium;
    return undefined;
  }
  const isOff = process.env.MORTISE_TEST_CHROMIUM === 'off';
  const because = isOff
    ? 'MORTISE_TEST_CHROMIUM is off.'
    : 'No chromium or google-chrome was found.';
  return { of: 'Chromium', because };
}

/** Each test that needs PgBouncer starts its own. */
function wantOfPgBouncer(): Want | undefined {
  if (findPgBouncer() !== undefined) return undefined;
  const isOff = process.env.MORTISE_TEST_PGBOUNCER === 'off';
  return {
    of: 'PgBouncer',
    because: isOff ? 'MORTISE_TEST_PGBOUNCER is off.' : 'No pgbouncer was found.',
  };
}
