import type { Answer, Handler } from '@mortise/web-kit';
import type { Edition } from './markets/editions.js';
import type { LinkedCategories } from './markets/linked-categories.js';
import type { StorefrontNeeds } from './needs.js';
import type { ShopVisit } from './visit.js';
import type { Visits } from './visits.js';

/** What the shop's own pages work with. */
export type BrowsingNeeds = StorefrontNeeds & {
  readonly visits: Visits;
  readonly linkedCategories: LinkedCategories;
  /** Answers a request as if it had been for another edition. */
  answerIn(visit: ShopVisit, edition: Edition, handler: Handler<ShopVisit>): Promise<Answer>;
};
