import type { RoundTrips } from './round-trips.js';
import type { Turn } from './turn.js';

/** What a lone checkout took before any tuning, background work included. The target is half. */
const UNTUNED_ROUND_TRIPS = 66;

/** What was measured of one shop. */
export interface Results {
  /** By the work's name. */
  readonly turns: Map<string, Turn>;
  roundTrips?: RoundTrips;
}

type Row = [measure: string, figure: number, target: string];

/** Each of Mortise's figures beside its target. A figure whose works did not run is left out. */
export function targetRows(ours: Results | undefined, vendure: Results | undefined): Row[] {
  function row(
    measure: string,
    figure: number | undefined,
    works: (Turn | undefined)[],
    bound?: 'at least' | 'at most',
    target = NaN,
  ): Row[] {
    if (figure === undefined || works.includes(undefined)) return [];
    const isMet = bound === 'at least' ? figure >= target : figure <= target;
    const verdict = works.some((turn) => turn?.failed)
      ? ', void: some answers were wrong'
      : isMet
        ? ''
        : ', missed';
    return [[measure, figure, bound ? `${bound} ${target}${verdict}` : '']];
  }
  function times(
    title: string,
    work: string,
    target?: number,
    rate: 'perSecond' | 'sustained' = 'perSecond',
  ): Row[] {
    const [own, peer] = [ours?.turns.get(work), vendure?.turns.get(work)];
    return row(
      `${title}, times Vendure's rate`,
      own && peer && own[rate] / peer[rate],
      [own, peer],
      target ? 'at least' : undefined,
      target,
    );
  }
  function cost(title: string, work: string, target?: number): Row[] {
    const [own, unit] = [ours?.turns.get(work), ours?.turns.get('look-up')];
    return row(
      `${title}, in look-ups`,
      own && unit && unit.perSecond / own.perSecond,
      [own, unit],
      target ? 'at most' : undefined,
      target,
    );
  }
  return [
    ...times('Look-up', 'look-up', 40),
    ...times('Search', 'search', 3),
    ...cost('Search', 'search', 5),
    ...times('Filter', 'filter', 3),
    ...cost('Filter', 'filter', 5),
    ...cost('Product page', 'product-page', 3),
    ...cost('Category page', 'category-page'),
    ...cost('Search page with facets', 'search-page', 10),
    ...times('Checkout, answered', 'checkout', 35),
    ...times('Checkout, with its mail written', 'checkout', 35, 'sustained'),
    ...row(
      'Checkout, round trips in all',
      ours?.roundTrips?.alone,
      [],
      'at most',
      UNTUNED_ROUND_TRIPS / 2,
    ),
  ];
}
