import { isDeepStrictEqual } from 'node:util';
import { parseAddress, type AddressInput } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { committedStockOf } from '../account/sale-units.js';
import { reachOfSale, stockReferenceOf } from '../allocation.js';
import type { SalesNeeds } from '../needs.js';
import { SaleAddressCorrected, snapshotOf } from '../sale-events.js';
import type { Sale } from '../sale.js';
import type { SaleStore } from '../store/sale-store.js';
import { requireSameTerms } from './same-terms.js';

/** Where a sale is to go instead. */
export interface AddressCorrection {
  readonly shippingAddress: AddressInput;
  /** For a sale with no billing address of its own: bill the new address. Otherwise it stays billed to the old one. */
  readonly billingToo?: boolean | undefined;
}

/** Whether a sale has goods to send, and none has gone. */
export function canCorrectAddress({ state, deliveryStatus }: Sale): boolean {
  return state.status === 'completed' && deliveryStatus === 'unshipped';
}

/** Takes a sale that the caller has locked. A shipment takes the same lock, so one of the two comes first. */
export async function correctAddress(
  needs: SalesNeeds,
  store: SaleStore,
  before: Sale,
  correction: AddressCorrection,
): Promise<Sale> {
  const shippingAddress = parseAddress(correction.shippingAddress);
  const former = before.shippingAddress;
  if (!canCorrectAddress(before)) {
    const message =
      'An address can be corrected only while a completed sale waits for its first shipment.';
    throw new MortiseError('conflict', 'address-final', message);
  }
  if (isDeepStrictEqual(shippingAddress, former)) return before;
  await requireSameTerms(needs, before, shippingAddress);

  const billingAddress = before.billingAddress ?? (correction.billingToo ? undefined : former);
  const sale = await store.readdress({
    ...before,
    shippingAddress,
    ...(billingAddress && { billingAddress }),
    formerAddresses: [
      ...(before.formerAddresses ?? []),
      { address: former, until: needs.clock.now() },
    ],
  });
  if (shippingAddress.country !== former.country)
    await needs.inventory.allocate?.(
      committedStockOf(sale),
      stockReferenceOf(sale),
      reachOfSale(sale),
    );
  await needs.events.publish(SaleAddressCorrected, { sale: snapshotOf(sale) });
  return sale;
}
