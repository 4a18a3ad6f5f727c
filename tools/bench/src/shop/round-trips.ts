import { check } from '../client.js';
import { CLIENTS, load } from '../load.js';
import { startRelay } from './relay.js';
import { settle, type Stall } from './stall.js';
import { checkoutAt } from './works.js';

const ALONE = 9;

/** Round trips to PostgreSQL for one checkout. */
export interface RoundTrips {
  /** For a shopper who is alone, up to the answer. */
  readonly untilAnswered: number;
  /** The same, with the work that follows in the background. */
  readonly alone: number;
  /** With the background work, among other shoppers with whom statements may be shared. */
  readonly underLoad: number;
}

/** Restarts the shop behind a counting relay, and afterwards without it. */
export async function countRoundTrips(stall: Stall): Promise<RoundTrips> {
  const url = new URL(stall.url);
  const relay = await startRelay(Number(url.port));
  url.port = String(relay.port);
  const checkout = checkoutAt(stall, 9);
  async function count(times: number): Promise<{ answered: number; all: number }> {
    const before = relay.roundTrips();
    const result = await load(checkout, { times });
    check(result.failed === 0, result);
    const answered = relay.roundTrips() - before;
    await settle(stall);
    return { answered: answered / times, all: (relay.roundTrips() - before) / times };
  }
  try {
    await stall.shop.restart(url.href);
    // This opens the connections and fills what the shop remembers.
    await count(CLIENTS);
    const singles = [];
    while (singles.length < ALONE) singles.push(await count(1));
    const { all: underLoad } = await count(3 * CLIENTS);
    await stall.shop.restart(stall.url);
    return {
      untilAnswered: middleOf(singles.map(({ answered }) => answered)),
      alone: middleOf(singles.map(({ all }) => all)),
      underLoad,
    };
  } finally {
    relay.close();
  }
}

function middleOf(counts: number[]): number {
  return counts.sort((a, b) => a - b)[(counts.length - 1) / 2] ?? NaN;
}
