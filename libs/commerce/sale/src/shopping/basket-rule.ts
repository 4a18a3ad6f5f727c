import { manyService, type Service } from '@mortise/modules';
import type { Destination, Priced } from '@mortise/pricing';

/** A basket as a rule sees it. It has at least one line. */
export interface ProposedBasket extends Priced {
  readonly id: string;
  /** May be unknown until checkout. */
  readonly destination?: Destination | undefined;
}

/** A condition that a basket must meet to be checked out. The shopper can still change one that does not. */
export interface BasketRule {
  /** Why not, in words for the shopper, or `undefined`. It may run inside a transaction, so it must not use the network. */
  objectionTo(basket: ProposedBasket): Promise<string | undefined> | string | undefined;
}

/** The service through which modules refuse baskets. */
export const BasketRule: Service<BasketRule, 'many'> = manyService('BasketRule');

export async function objectionsTo(
  basket: ProposedBasket,
  rules: readonly BasketRule[] = [],
): Promise<string[]> {
  const objections: string[] = [];
  for (const rule of basket.lines.length > 0 ? rules : []) {
    const objection = await rule.objectionTo(basket);
    if (objection) objections.push(objection);
  }
  return objections;
}
