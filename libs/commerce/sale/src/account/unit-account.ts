import { lineKeyOf, type LineUnits, type SoldLine } from './line-units.js';
import { unitsMeantBy } from './named-units.js';
import { byLine, requireAmong, unitsOf } from './units.js';

/** What has become of a sold unit. */
export interface UnitStatus {
  /** `withdrawn`: taken out of the sale before shipping. */
  readonly state: 'to-ship' | 'shipped' | 'withdrawn' | 'returned';
  /** Whether a withdrawn or returned unit went back on sale, or was written off. Otherwise null. */
  readonly restocked: boolean | null;
  /** True from the moment its refund is asked for. Such a unit is never shipped. */
  readonly paidBack: boolean;
}

/** Every unit of a sale, each in exactly one group. */
export type UnitAccount = readonly (LineUnits & UnitStatus)[];

/** The units that a refund is for, and what becomes of them. */
export interface UnitRefund {
  readonly units: readonly LineUnits[];
  /**
   * - `restock`: they go back on sale.
   * - `write-off`: unshipped ones leave the stock, and shipped ones stay with the shopper.
   * - `leave`: no stock changes. Unshipped ones stay committed until the sale is cancelled.
   */
  readonly goods: 'restock' | 'write-off' | 'leave';
  /** Confines the refund to units that have shipped, or to those that have not. */
  readonly shipped?: boolean | undefined;
  /** The refund is of an amount, so it is only for units that can still go back on sale. */
  readonly ofAmount?: boolean | undefined;
}

export type Move =
  | { readonly kind: 'ship' | 'cancel' | 'restock'; readonly units: readonly LineUnits[] }
  | { readonly kind: 'return'; readonly units: readonly LineUnits[]; readonly restock: boolean }
  | ({ readonly kind: 'refund' } & UnitRefund);

/** Some units that a move took from one status to another. */
export interface Transfer extends LineUnits {
  readonly from: UnitStatus;
  readonly to: UnitStatus;
}

type Route = readonly [from: Partial<UnitStatus>, change: Partial<UnitStatus>];

const withdraw = (restocked: boolean): Partial<UnitStatus> => ({ state: 'withdrawn', restocked });
const takeBack = (restocked: boolean): Partial<UnitStatus> => ({ state: 'returned', restocked });

/** Unshipped units go back on sale before shipped ones, and units that are paid back before others. */
const restocking: readonly Route[] = [
  [{ state: 'to-ship', paidBack: true }, withdraw(true)],
  [{ state: 'to-ship', paidBack: false }, withdraw(true)],
  [{ state: 'shipped', paidBack: true }, takeBack(true)],
  [{ state: 'shipped', paidBack: false }, takeBack(true)],
];

/** Which units a move may take, in order of preference, and what it makes of them. */
function routesOf(move: Move): readonly Route[] {
  switch (move.kind) {
    case 'ship':
      return [[{ state: 'to-ship', paidBack: false }, { state: 'shipped' }]];
    case 'cancel':
      return [[{ state: 'to-ship' }, withdraw(true)]];
    case 'return':
      return [
        [{ state: 'shipped', paidBack: true }, takeBack(move.restock)],
        [{ state: 'shipped', paidBack: false }, takeBack(move.restock)],
      ];
    case 'restock':
      return restocking;
    case 'refund':
      return (move.ofAmount ? restocking : refunding(move.goods))
        .filter(([from]) => move.shipped === undefined || move.shipped === hasShipped(from))
        .map(([from, change]) => [from, { paidBack: true, ...change }]);
  }
}

/** A refund is first for what the shopper has given up already, and last for what they have. */
function refunding(goods: UnitRefund['goods']): readonly Route[] {
  return [
    [{ state: 'withdrawn', paidBack: false }, {}],
    [{ state: 'returned', paidBack: false }, {}],
    [{ state: 'to-ship', paidBack: false }, goods === 'leave' ? {} : withdraw(goods === 'restock')],
    [{ state: 'shipped', paidBack: false }, goods === 'restock' ? takeBack(true) : {}],
  ];
}

/** Shipments, returns and confined refunds need all of their units. Other moves take what there is. */
function requireUnits(
  move: Move,
  units: readonly LineUnits[],
  movable: readonly LineUnits[],
): void {
  if (move.kind === 'ship') requireAmong(units, movable, 'shipped');
  if (move.kind === 'return') requireAmong(units, movable, 'returned');
  if (move.kind === 'refund' && move.shipped !== undefined)
    requireAmong(units, movable, `refunded as ${move.shipped ? '' : 'not '}shipped`);
}

/** The one function that decides what becomes of a sold unit. It throws `units-unavailable`. */
export function afterMove(
  before: UnitAccount,
  move: Move,
  lines: readonly SoldLine[],
): { readonly account: UnitAccount; readonly transfers: readonly Transfer[] } {
  const routes = routesOf(move).map(([from, change]) => ({
    groups: before.filter((group) => matches(group, from)),
    change,
  }));
  const movable = routes.map(({ groups }) => groups);
  const units = unitsMeantBy({ lines }, move.units, movable);
  requireUnits(move, units, movable.flat());

  const wanted = new Map(byLine(units).map((one) => [lineKeyOf(one), one.quantity]));
  const transfers = routes.flatMap(({ groups, change }) =>
    groups.flatMap((group): Transfer[] => {
      const from = { state: group.state, restocked: group.restocked, paidBack: group.paidBack };
      const stillWanted = wanted.get(lineKeyOf(group)) ?? 0;
      const quantity = Math.min(group.quantity, stillWanted);
      wanted.set(lineKeyOf(group), stillWanted - quantity);
      return quantity > 0
        ? [{ ...unitsOf(group, quantity), from, to: { ...from, ...change } }]
        : [];
    }),
  );
  const entries = transfers.flatMap(({ from, to, ...moved }) => [
    { ...unitsOf(moved, -moved.quantity), ...from },
    { ...moved, ...to },
  ]);
  return { account: grouped([...before, ...entries]), transfers };
}

export function hasShipped({ state }: Partial<UnitStatus>): boolean {
  return state === 'shipped' || state === 'returned';
}

function matches(status: UnitStatus, pattern: Partial<UnitStatus>): boolean {
  return (
    status.state === pattern.state && status.paidBack === (pattern.paidBack ?? status.paidBack)
  );
}

function grouped(entries: UnitAccount): UnitAccount {
  const groups = new Map<string, UnitAccount[number]>();
  for (const entry of entries) {
    const key = JSON.stringify([lineKeyOf(entry), entry.state, entry.restocked, entry.paidBack]);
    groups.set(key, { ...entry, quantity: entry.quantity + (groups.get(key)?.quantity ?? 0) });
  }
  return [...groups.values()].filter(({ quantity }) => quantity > 0);
}
