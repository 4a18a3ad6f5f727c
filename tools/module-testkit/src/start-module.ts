import { join } from 'node:path';
import { Database } from '@mortise/database';
import { databaseModule } from '@mortise/database/connect';
import { Outbox, eventsModule, provideListener, type Event, type EventType } from '@mortise/events';
import {
  AuditCheck,
  Clock,
  Logger,
  RecurringJob,
  compose,
  defineModule,
  provide,
  type CompositionReport,
  type Default,
  type Met,
  type Module,
  type Needs,
  type Provision,
  type Service,
} from '@mortise/modules';
import { moneyModule } from '@mortise/money';
import { manualClock, recordingLogger, scratchFolder } from '@mortise/testing';
import { onTestFinished } from 'vitest';

/** What a module is started in. The kernel's modules are always there. */
export interface Surroundings<N extends Needs> {
  /** The real neighbours. */
  readonly beside?: readonly Module[];
  readonly defaults?: readonly Default[];
  /** From `standIn`, or any other provision. */
  readonly standIns?: readonly Provision[];
  /** By group and key. The environment is not read. */
  readonly settings?: Readonly<Record<string, object>>;
  /** By scope and `group.key`, the scopes' own settings. */
  readonly scopes?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** The database. A new SQLite file, if left out. */
  readonly url?: string | undefined;
  /** The types of event that `events` reports. */
  readonly record?: readonly EventType[];
  /** Services to hand over, by the names that the test gives them. */
  readonly wanted?: N;
}

/** What a test can do with any started module. */
export interface Started {
  readonly clock: ReturnType<typeof manualClock>;
  readonly logger: ReturnType<typeof recordingLogger>;
  readonly database: Database;
  readonly outbox: Outbox;
  readonly report: CompositionReport;
  /** Delivers the events that are due, and waits for their listeners. */
  deliver(): Promise<void>;
  /** Delivers, then lists the committed events of the recorded types. */
  events(): Promise<readonly Event[]>;
  /** Runs one recurring job once. None runs by itself. */
  runJob(name: string): Promise<unknown>;
  /** What every module's audit finds wrong. */
  discrepancies(): Promise<string[]>;
}

/** Provides a service with as much of it as the test needs. It beats a module's own provider. */
export function standIn<T>(service: Service<T>, instance: Partial<NoInfer<T>>): Provision {
  // A call to a member that was left out fails the test, as it should.
  return provide(service, { priority: 100, create: () => instance as T });
}

/** Starts a module in this process, on a real database, until the test ends. */
export async function startModule<N extends Needs>(
  module: Module,
  surroundings: Surroundings<N> = {},
): Promise<Started & Met<N>> {
  const { beside = [], defaults = [], standIns = [], settings, record = [] } = surroundings;
  const url = surroundings.url ?? join(scratchFolder(), 'shop.db');
  const [clock, logger] = [manualClock(), recordingLogger()];
  const recorded: Event[] = [];
  const kit = defineModule({
    name: 'module-testkit',
    provides: [
      provide(Clock, { create: () => clock }),
      provide(Logger, { create: () => logger }),
      ...provideListener({
        name: 'recorded events',
        events: record,
        uses: {},
        create: () => (event) => Promise.resolve(void recorded.push(event)),
      }),
      ...standIns,
    ],
  });
  const composition = compose(
    [...new Set([kit, moneyModule, databaseModule, eventsModule, ...beside, module])],
    {
      defaults,
      settings: {
        overrides: { ...settings, database: { ...settings?.database, url } },
        scopes: surroundings.scopes ?? {},
      },
    },
  );
  const own = { database: Database, outbox: Outbox, allChecks: AuditCheck, allJobs: RecurringJob };
  const { services, stop } = await composition.start({ ...surroundings.wanted, ...own });
  onTestFinished(stop);
  const { outbox, allChecks, allJobs } = services;

  async function deliver(): Promise<void> {
    await outbox.dispatch();
    await outbox.idle();
  }

  return {
    // `start` has met the needs of `wanted`, whose types the spread above has lost.
    ...(services as typeof services & Met<N>),
    ...{ clock, logger, deliver, report: composition.report },
    events: () => deliver().then(() => [...recorded]),
    async runJob(name) {
      const job = allJobs.find((one) => one.name === name);
      if (job) return job.run();
      const names = allJobs.map((one) => one.name).join(', ');
      throw new Error(`There is no job "${name}". The jobs are: ${names}.`);
    },
    async discrepancies() {
      const found: string[] = [];
      for (const check of allChecks) for await (const one of check.discrepancies()) found.push(one);
      return found;
    },
  };
}
