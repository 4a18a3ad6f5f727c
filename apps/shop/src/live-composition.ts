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
  follow<N extends Needs>(wanted: N): Promise<Following<N>>;
}

const NOTHING: SettingsState = { stored: {}, scopes: {} };

/** No caller's key can be like these, which run beside what it wants. */
const sources = { 'live store': ifProvided(StoredSettings), 'live scopes': SettingScopes };

async function stateIn(services: Partial<Met<typeof sources>>): Promise<SettingsState> {
  // The scopes come first, so that a new one is never seen without the values that were stored with it.
  const scopes = await scopesAmong(services['live scopes'] ?? []);
  return { scopes, stored: (await services['live store']?.read()) ?? {} };
}

export function liveComposition(
  composeWith: (state: SettingsState) => Composition,
): LiveComposition {
  const unstored = composeWith(NOTHING);
  let latest = { composition: unstored, state: NOTHING };

  async function startWith<N extends Needs>(
    wanted: N,
    followed: Partial<typeof sources>,
    state: SettingsState,
    previous: Running<Needs>,
  ): Promise<Following<N>> {
    const composition = isDeepStrictEqual(state, NOTHING) ? unstored : composeWith(state);
    const all: Needs = { ...followed, ...wanted };
    const running = await composition.start(all, previous);
    latest = { composition, state };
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
        const now = await stateIn(running.services);
        return isDeepStrictEqual(now, state)
          ? undefined
          : startWith(wanted, followed, now, running);
      },
    };
  }

  async function follow<N extends Needs>(wanted: N): Promise<Following<N>> {
    // Whoever needs no database must not have one opened, and gets no stored settings.
    const followed = unstored.wouldStart?.(wanted, Database) ? sources : {};
    const opened = await unstored.start(followed);
    try {
      return await startWith(wanted, followed, await stateIn(opened.services), opened);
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
    settingsIn: (scope) => latest.composition.settingsIn?.(scope) ?? [],
    follow,
    async start(wanted) {
      const { services, stop } = await follow(wanted);
      return { services, stop };
    },
  };
}
