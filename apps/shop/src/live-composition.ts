import { isDeepStrictEqual } from 'node:util';
import { Database } from '@mortise/database';
import {
  SettingScopes,
  ifProvided,
  scopesAmong,
  type Composition,
  type FixedScopes,
  type Met,
  type Needs,
  type Running,
} from '@mortise/modules';
import { StoredSettings } from '@mortise/setup';

export type Stored = Readonly<Record<string, unknown>>;

/** What the database says about the settings. */
export interface SettingsState {
  readonly stored: Stored;
  readonly scopes: FixedScopes;
}

/** Running services that can follow the stored settings and the scopes. */
export interface Following<N extends Needs> extends Running<N> {
  /** Starts their successors if the state has changed. The caller then stops these. */
  readonly renew: () => Promise<Following<N> | undefined>;
  /** Throws if their successors could not start with these stored values, in these scopes or else the present ones. */
  readonly rehearse: (stored: Stored, scopes?: FixedScopes) => Promise<void>;
}

/** A composition that is made again for each state of the settings. */
export interface LiveComposition extends Composition {
  /** The state with which services were last started. */
  readonly state: SettingsState;
  /** The state that was read last, which scoped settings follow before any service is replaced. */
  readonly newest: SettingsState;
  /** Reads that state anew. It starts nothing, so it is safe in a transaction. */
  catchUp(from: Met<typeof sources>): Promise<void>;
  follow<N extends Needs>(wanted: N): Promise<Following<N>>;
}

interface Reading {
  readonly state: SettingsState;
  readonly turn: number;
}

const NOTHING: SettingsState = { stored: {}, scopes: {} };

/** No caller's key can be like these, which run beside what it wants. */
export const sources = { 'live store': ifProvided(StoredSettings), 'live scopes': SettingScopes };

async function stateIn(services: Partial<Met<typeof sources>>): Promise<SettingsState> {
  // The scopes come first, so that a new one is never seen without the values that were stored with it.
  const scopes = await scopesAmong(services['live scopes'] ?? []);
  return { scopes, stored: (await services['live store']?.read()) ?? {} };
}

export function liveComposition(
  compose: (state: SettingsState, newest: () => Composition) => Composition,
): LiveComposition {
  const composeWith = (state: SettingsState): Composition =>
    compose(state, () => newest.composition);
  const unstored = composeWith(NOTHING);
  let latest = { composition: unstored, state: NOTHING };
  let newest = { ...latest, turn: 0 };
  let turns = 0;

  async function read(services: Partial<Met<typeof sources>>): Promise<Reading> {
    const turn = ++turns;
    return { turn, state: await stateIn(services) };
  }

  /** Readings overlap, and the one that began last counts. */
  function note({ state, turn }: Reading, composed?: Composition): void {
    if (turn < newest.turn) return;
    const isSame = isDeepStrictEqual(state, newest.state);
    newest = {
      state,
      turn,
      composition: isSame ? newest.composition : (composed ?? composeWith(state)),
    };
  }

  async function startWith<N extends Needs>(
    wanted: N,
    followed: Partial<typeof sources>,
    reading: Reading,
    previous: Running<Needs>,
  ): Promise<Following<N>> {
    const { state } = reading;
    const composition = isDeepStrictEqual(state, NOTHING) ? unstored : composeWith(state);
    const all: Needs = { ...followed, ...wanted };
    const running = await composition.start(all, previous);
    latest = { composition, state };
    note(reading, composition);
    const handed = Object.entries<unknown>(running.services).filter(([key]) =>
      Object.hasOwn(wanted, key),
    );
    return {
      // These are the values for the keys of `wanted`, which is what `Met` describes.
      services: Object.fromEntries(handed) as Met<N>,
      stop: running.stop,
      rehearse: async (stored, scopes = state.scopes) =>
        composeWith({ stored, scopes }).rehearse?.(all, running),
      async renew() {
        const now = await read(running.services);
        if (!isDeepStrictEqual(now.state, state)) return startWith(wanted, followed, now, running);
        note(now, composition);
        return undefined;
      },
    };
  }

  async function follow<N extends Needs>(wanted: N): Promise<Following<N>> {
    // Whoever needs no database must not have one opened, and gets no stored settings.
    const followed = unstored.wouldStart?.(wanted, Database) ? sources : {};
    const opened = await unstored.start(followed);
    try {
      return await startWith(wanted, followed, await read(opened.services), opened);
    } finally {
      await opened.stop();
    }
  }

  return {
    get report() {
      return latest.composition.report;
    },
    get state() {
      return latest.state;
    },
    get newest() {
      return newest.state;
    },
    catchUp: async (from) => note(await read(from)),
    settingsIn: (scope) => latest.composition.settingsIn?.(scope) ?? [],
    follow,
    async start(wanted) {
      const { services, stop } = await follow(wanted);
      return { services, stop };
    },
  };
}
