import { isDeepStrictEqual } from 'node:util';
import { Database } from '@mortise/database';
import { ifProvided, type Composition, type Needs, type Running } from '@mortise/modules';
import { StoredSettings } from '@mortise/setup';

export type Stored = Readonly<Record<string, unknown>>;

/** Running services that can follow the stored settings. */
export interface Following<N extends Needs> extends Running<N> {
  /** Starts their successors if the stored settings have changed. The caller then stops these. */
  readonly renew: () => Promise<Following<N> | undefined>;
  /** Throws if their successors could not start with these stored values. */
  readonly rehearse: (stored: Stored) => Promise<void>;
}

/** A composition that is made again for each state of the stored settings. */
export interface LiveComposition extends Composition {
  follow<N extends Needs>(wanted: N): Promise<Following<N>>;
}

export function liveComposition(composeWith: (stored: Stored) => Composition): LiveComposition {
  const unstored = composeWith({});
  let latest = unstored;

  async function startWith<N extends Needs>(
    wanted: N,
    store: StoredSettings | undefined,
    stored: Stored,
    previous: Running<Needs>,
  ): Promise<Following<N>> {
    const composition = Object.keys(stored).length > 0 ? composeWith(stored) : unstored;
    const running = await composition.start(wanted, previous);
    latest = composition;
    return {
      ...running,
      rehearse: async (values) => composeWith(values).rehearse?.(wanted, running),
      async renew() {
        const now = (await store?.read()) ?? stored;
        return isDeepStrictEqual(now, stored) ? undefined : startWith(wanted, store, now, running);
      },
    };
  }

  async function follow<N extends Needs>(wanted: N): Promise<Following<N>> {
    // Whoever needs no database must not have one opened, and gets no stored settings.
    const opening = unstored.wouldStart?.(wanted, Database)
      ? { store: ifProvided(StoredSettings) }
      : {};
    const opened = await unstored.start(opening);
    try {
      const { store } = opened.services;
      return await startWith(wanted, store, (await store?.read()) ?? {}, opened);
    } finally {
      await opened.stop();
    }
  }

  return {
    get report() {
      return latest.report;
    },
    follow,
    async start(wanted) {
      const { services, stop } = await follow(wanted);
      return { services, stop };
    },
  };
}
