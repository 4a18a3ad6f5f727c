import type { Mode } from '../driver.js';
import type { Limits } from '../limits.js';

/** Long work may pause, and wait for a table, this many times as long as other work. */
const LONG = 30;
/** A plan is kept while its table grows, so it must use an index even if the table is still small. */
const PLANNER = ['enable_seqscan = off', 'jit = off'];

/** The limits in milliseconds, and as PostgreSQL's settings. */
export interface Timeouts {
  /** The longest that one try waits for a lock while it holds a connection. */
  readonly patientMs: number;
  /** How long all the tries for a lock may take. */
  lockMs(mode: Mode): number;
  readonly statementMs: number;
  /** After this long with no answer, PostgreSQL's own timeout is overdue and the link is suspect. */
  readonly silenceMs: number;
  /** For a connection that is ours alone. These serve every patient try of ordinary work. */
  readonly ofSession: string;
  /** Begins a transaction, and sets for its duration whatever the session does not have. */
  begin(mode: Mode, patienceMs: number, isPooled: boolean): string;
}

/** Connections call themselves `mortise`, unless they have a name from the URL. */
export function timeoutsOf(limits: Required<Limits>, hasName: boolean): Timeouts {
  const ms = (seconds: number): number => Math.max(1, Math.ceil(seconds * 1000));
  const [idleMs, statementMs] = [ms(limits.idleSeconds), ms(limits.statementSeconds)];
  // The waiters of a server that is cut off must give up before its holder is ended. Otherwise each would get the lock in turn.
  const patientMs = Math.ceil(Math.min(500, idleMs / 3, statementMs / 3));
  const silenceMs = Math.ceil(statementMs + Math.max(1000, statementMs / 3));
  const lockMs = (mode: Mode): number => ms(limits.lockSeconds) * (mode === 'write' ? 1 : LONG);

  function settingsFor(mode: Mode, patienceMs: number): string[] {
    // These two cannot run again, and hold no lock that a sale needs. A slow reader may pause them.
    const isStreamed = mode === 'snapshot' || mode === 'copy';
    return [
      `lock_timeout = ${isStreamed ? lockMs(mode) : patienceMs}`,
      `statement_timeout = ${mode === 'write' ? statementMs : 0}`,
      `idle_in_transaction_session_timeout = ${idleMs * (isStreamed ? LONG : 1)}`,
      ...PLANNER,
      ...(hasName ? [] : ['application_name = mortise']),
    ];
  }
  const usual = settingsFor('write', patientMs);
  // With these PostgreSQL drops the idle connections of a machine that has vanished, in about a minute.
  const tcp = [
    'keepalives_idle = 30',
    'keepalives_interval = 10',
    'keepalives_count = 3',
    'user_timeout = 60000',
  ];

  return {
    ...{ patientMs, lockMs, statementMs, silenceMs },
    ofSession: [...usual, ...tcp.map((one) => `tcp_${one}`)].map((one) => `set ${one}`).join('; '),
    begin(mode, patienceMs, isPooled) {
      // We state the level, whatever the server's default: a claim must see what was committed while it waited for its lock.
      const begin = `begin isolation level ${mode === 'snapshot' ? 'repeatable read, read only' : 'read committed'}`;
      const settings = settingsFor(mode, patienceMs).filter(
        (one) => isPooled || !usual.includes(one),
      );
      return [begin, ...settings.map((one) => `set local ${one}`)].join('; ');
    },
  };
}
