import { randomId, type Database } from '@mortise/database';
import type { FieldValues } from '@mortise/fields';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import { createBasketStore } from './basket-store.js';
import { withDetails, withQuantity, withUnits, type Basket, type BasketDetails } from './basket.js';
import { isLive, renewHold } from './hold.js';
import type { BasketLine, Line } from './line.js';
import type { SessionCheck } from './session-check.js';
import type { BasketSettings } from './settings.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** Baskets and their holds. The `with` methods only return a changed basket, and `hold` saves it. */
export interface Baskets {
  /** A new basket, not yet stored. Lines with the same variant and fields are added up. */
  draft(lines: readonly Line[], client?: string): Basket;
  /** The basket with one line set, where 0 removes it. */
  withQuantity(basket: Basket, line: Line): Basket;
  /** The basket with units added to a line. */
  withUnits(basket: Basket, line: Line): Basket;
  /** The basket with another customer, coupon, market or language. */
  withDetails(basket: Basket, details: BasketDetails): Basket;
  /** Whether a line's hold is live now. */
  isHeld(line: BasketLine): boolean;
  /** Reads a basket, or throws `basket-not-found`. */
  get(id: string): Promise<Basket>;
  /** As `get`, and keeps others from changing it until the caller's transaction ends. */
  lock(id: string): Promise<Basket>;
  /** As `lock`, for a basket that may have been pruned. */
  lockIfKept(id: string): Promise<Basket | undefined>;
  /** Stores the basket as open and renews the hold on the granted variants. */
  hold(basket: Basket, granted: ReadonlySet<string>): Promise<Basket>;
  /** The open baskets that are kept for a customer, the last changed first. If there is none, the last closed one. */
  keptFor?(customerId: string): Promise<readonly Basket[]>;
  /** Replaces what a basket carries as `typed`. It renews no hold, and the basket is kept no longer for it. */
  setTyped?(id: string, typed: FieldValues): Promise<void>;
  /** Forgets a basket that the caller has locked, with its hold. */
  remove?(id: string): Promise<void>;
  /** Stores the basket as checked out, which ends its hold and drops what was typed. */
  close(basket: Basket): Promise<void>;
  /** The first hundred live holds on a variant to lapse. */
  holdsOn(
    variantId: string,
  ): Promise<readonly { readonly quantity: number; readonly until: Date }[]>;
  /** Units under a live hold, by variant id, leaving one basket out if named. */
  heldUnits(variantIds: readonly string[], except?: string): Promise<ReadonlyMap<string, number>>;
  /** Forgets baskets, open or closed, that have not been changed for `keepDays`. */
  prune(): Promise<void>;
}

/** The service through which modules use baskets. */
export const Baskets: Service<Baskets, 'one'> = oneService('Baskets');

/** What `createBaskets` needs. */
export interface BasketsNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly settings: BasketSettings;
  readonly sessions?: SessionCheck | undefined;
}

/** Makes the baskets on a database that has `basketSchema`. */
export function createBaskets({ database, clock, settings, sessions }: BasketsNeeds): Baskets {
  const store = createBasketStore(database);

  /** Every read comes through here, so no route can use the rights of a session that has ended. */
  async function withLiveOwner(basket: Basket): Promise<Basket> {
    if (!sessions || !basket.customerId || basket.sessionId === undefined) return basket;
    if (await sessions.isLive(basket.customerId, basket.sessionId)) return basket;
    return { ...basket, customerId: null, formerCustomerId: basket.customerId };
  }

  async function findIfKept(id: string, how: 'read' | 'lock'): Promise<Basket | undefined> {
    const basket = await store.find(id, how);
    return basket && withLiveOwner(basket);
  }

  async function find(id: string, how: 'read' | 'lock'): Promise<Basket> {
    const basket = await findIfKept(id, how);
    if (basket) return basket;
    throw new MortiseError('not-found', 'basket-not-found', 'There is no basket with this id.');
  }

  async function requireRoomForHold({ id, client }: Basket, now: Date): Promise<void> {
    if (client === null) return;
    await database.lock(`basket client ${client}`);
    if ((await store.liveHoldsOf(client, now, id)) < settings.maxHoldsPerClient) return;
    const message = `You already have ${settings.maxHoldsPerClient} baskets holding stock. Use one of them, or wait for a hold to lapse.`;
    throw new MortiseError('limit', 'too-many-holds', message);
  }

  return {
    draft: (lines, client) =>
      lines.reduce<Basket>((basket, line) => withUnits(basket, line, settings), {
        id: randomId('basket'),
        status: 'open',
        client: client ?? null,
        customerId: null,
        couponCode: null,
        shownDiscounts: [],
        lines: [],
        hold: null,
      }),
    withQuantity: (basket, line) => withQuantity(basket, line, settings),
    withUnits: (basket, line) => withUnits(basket, line, settings),
    withDetails,
    isHeld: ({ heldUntil }) => isLive(heldUntil, clock.now()),
    get: (id) => find(id, 'read'),
    lock: (id) => find(id, 'lock'),
    lockIfKept: (id) => findIfKept(id, 'lock'),
    async keptFor(customerId) {
      const kept = await store.keptFor(customerId);
      const open = kept.filter(({ status }) => status === 'open');
      return Promise.all((open.length > 0 ? open : kept.slice(0, 1)).map(withLiveOwner));
    },
    setTyped: (id, typed) => store.setTyped(id, typed),
    remove: (id) => store.remove(id),

    hold: (basket, granted) =>
      database.transaction(async () => {
        const now = clock.now();
        const held = renewHold({ ...basket, status: 'open' }, granted, now, settings);
        // A closed basket that opens again takes back units that its sale held until now.
        const isNewHold = held.hold && basket.status === 'open' && !isLive(basket.hold?.until, now);
        if (isNewHold) await requireRoomForHold(basket, now);
        await store.save(held, basket.hold, now);
        return held;
      }),

    close: (basket) =>
      database.transaction(() => {
        const lines = basket.lines.map((line) => ({ ...line, heldUntil: null }));
        return store.save(
          { ...basket, status: 'closed', hold: null, lines, typed: undefined },
          basket.hold,
          clock.now(),
        );
      }),

    holdsOn: (variantId) => store.holdsOn(variantId, clock.now()),
    heldUnits: (variantIds, except = '') => store.heldUnits(variantIds, clock.now(), except),
    prune: () =>
      store.removeUnchangedSince(new Date(clock.now().getTime() - settings.keepDays * DAY_MS)),
  };
}
