import type { PartSource } from '@mortise/payment';
import type { PartPaymentMethod, Payer, PaymentMethod } from '@mortise/payment-method';
import type { Sale, Sales } from '@mortise/sale';
import { createAppliedStore } from '../choices/applied-store.js';
import type { CheckoutNeeds } from '../needs.js';
import { allMethodsOf, offeredTo, requireMethod, shopperOf } from '../offered-methods.js';
import type { CheckoutRequest } from './checkout-request.js';
import {
  isDeclined,
  isSameSource,
  lookUp,
  requireFewParts,
  withoutRepeats,
} from './part-sources.js';
import { parseInput, type Typed } from './payment-input.js';

type Source = PartSource & { readonly isApplied?: boolean };

/** How a request offers to pay. */
export interface Tender {
  readonly payer: Payer;
  /** In the order in which they pay. */
  readonly sources: readonly Source[];
  /** What takes the rest, if anything may. */
  readonly method: PaymentMethod | undefined;
  /** Its input. Throws if a required one is blank, which matters only once the method has something to take. */
  typed(): Typed;
}

type Needs = Pick<CheckoutNeeds, 'database' | 'clock' | 'paymentMethods' | 'partMethods'> & {
  readonly sales?: Pick<Sales, 'currencyOf'>;
};

/**
 * Checks all that a request says of payment, and only then looks its parts up, since a wrong guess may be counted.
 * Funds that their method declines are taken for the next of the `earlier` parts of that method, if there is one.
 */
export async function tenderOf(
  needs: Needs,
  request: CheckoutRequest,
  earlier: readonly PartSource[] = [],
): Promise<Tender> {
  const { paymentMethod, paymentInput, partPayments = [], customerId = null, client } = request;
  const { paymentMethods, partMethods = [] } = needs;
  if (paymentMethod !== '') requireMethod(allMethodsOf(needs), paymentMethod);
  const method = paymentMethods.find(({ id }) => id === paymentMethod);
  const last = partMethods.find(({ id }) => id === paymentMethod);
  requireFewParts(partPayments.length + (last ? 1 : 0));

  const named = partPayments.map(({ method: id, input }, index): [PartPaymentMethod, Typed] => {
    const keeper = requireMethod(partMethods, id, 'method for part payments');
    return [keeper, parseInput(keeper.inputs, input, `partPayments.${index}.input`)];
  });
  if (last) named.push([last, parseInput(last.inputs, paymentInput, 'paymentInput')]);
  const typed = typedFor(method, last ? {} : paymentInput);

  const hasFunds = partMethods.length > 0 && (named.length > 0 || request.useAppliedFunds);
  const currency = hasFunds && (await needs.sales?.currencyOf?.(request.basketId));
  const payer = { customerId, client, ...(currency && { currency }) };
  const found = request.useAppliedFunds ? await appliedFor(needs, request.basketId, payer) : [];
  for (const [keeper, input] of named) {
    try {
      found.push(await lookUp(keeper, input, payer));
    } catch (error) {
      const next = earlier.find(
        (part) => part.method === keeper.id && !found.some((one) => isSameSource(one, part)),
      );
      if (!next || !isDeclined(error)) throw error;
      found.push(next);
    }
  }
  const sources = withoutRepeats(found);
  requireFewParts(sources.length);
  return { payer, sources, method, typed };
}

/** The secret input that a request has for a method. Another method's is never passed on. */
export function secretsFor(
  { paymentMethods }: Needs,
  methodId: string,
  { paymentMethod, paymentInput }: CheckoutRequest,
): Typed['secrets'] {
  const method = paymentMethods.find(({ id }) => id === methodId && id === paymentMethod);
  return method ? typedFor(method, paymentInput)().secrets : {};
}

async function appliedFor(needs: Needs, basketId: string, payer: Payer): Promise<Source[]> {
  if (!needs.partMethods?.length) return [];
  const applied = await createAppliedStore(needs).of(basketId, payer);
  return applied.map((source) => ({ ...source, isApplied: true }));
}

function typedFor(
  method: PaymentMethod | undefined,
  paymentInput: CheckoutRequest['paymentInput'] = {},
): () => Typed {
  const parse = (): Typed => parseInput(method?.inputs, paymentInput, 'paymentInput');
  let typed = Object.values(paymentInput).some(Boolean) ? parse() : undefined;
  return () => (typed ??= parse());
}

/** Applied funds whose method is no longer offered are not shown, so they cannot be removed. They are passed over. */
export function sourcesOf(needs: CheckoutNeeds, { sources }: Tender, sale: Sale): PartSource[] {
  const offered = offeredTo(needs, needs.partMethods ?? [], shopperOf(sale.basketId, sale));
  return sources.filter(({ method, isApplied }) =>
    isApplied
      ? offered.some(({ id }) => id === method)
      : requireMethod(offered, method, 'method for part payments'),
  );
}
