import { createHash } from 'node:crypto';
import type { AddressInput } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { DEFAULT_MARKET, type Market } from '@mortise/product';
import type { PricedBasket } from '@mortise/sale';
import { addressIn, type AdminVisit, type Input } from '@mortise/web-kit';
import type { EntryNeeds } from './needs.js';

/** A sale that is being entered. Its goods and its customer are in the basket, and the rest is only in the form. */
export interface Draft {
  readonly basket: PricedBasket | undefined;
  /** As chosen in the form, where undefined is the default one. The basket follows it. */
  readonly market: Market | undefined;
  readonly customerId: string | null;
  readonly email: string;
  readonly address: AddressInput;
  readonly shippingMethod: string | undefined;
  readonly paymentMethod: string | undefined;
  readonly locale: string | undefined;
  readonly fields: Readonly<Record<string, string>>;
}

export async function draftIn(needs: EntryNeeds, { form, staff }: AdminVisit): Promise<Draft> {
  const names = needs.checkoutFields.flat().map(({ name }) => name);
  const id = form.text('saleMarket');
  return {
    basket: await basketIn(needs, form),
    // A market that has been removed since gives way to the default one, and the review shows that.
    market: id === '' || id === DEFAULT_MARKET ? undefined : await needs.markets?.find(id),
    customerId: (staff.can('customers.view') && form.text('customerId')) || null,
    email: form.text('email'),
    address: addressIn(form),
    shippingMethod: form.text('shippingMethod') || undefined,
    paymentMethod: form.text('paymentMethod') || undefined,
    locale: form.text('buyerLocale') || needs.web.locales[0],
    fields: Object.fromEntries(names.map((name) => [name, form.text(`fields.${name}`)])),
  };
}

async function basketIn({ shopping }: EntryNeeds, form: Input): Promise<PricedBasket | undefined> {
  if (form.text('basket') === '') return undefined;
  return shopping.getBasket(form.text('basket')).catch((error: unknown) => {
    if (!MortiseError.is(error)) throw error;
    if (error.code === 'basket-not-found') return undefined;
    if (error.code === 'market-closed' && shopping.setMarket)
      return shopping.setMarket(form.text('basket'), DEFAULT_MARKET);
    throw error;
  });
}

/** The draft for the customer whose button was pressed, with the address from their book or their last sale. */
export async function withChosenCustomer(
  { customers, addressBook, sales }: EntryNeeds,
  draft: Draft,
  { form, staff }: AdminVisit,
): Promise<Draft> {
  if (form.flag('guest')) return { ...draft, customerId: null };
  if (!customers || !form.flag('choose') || !staff.can('customers.view')) return draft;
  const { customerId, details } = await customers.get(form.text('choose'));
  const [saved] = (await addressBook?.list(customerId)) ?? [];
  const [last] =
    saved || !staff.can('sales.view') ? [] : (await sales.list({ customerId, limit: 1 })).items;
  const address = saved?.address ?? last?.shippingAddress ?? { name: details.name };
  return { ...draft, customerId, email: details.email, address };
}

/** Brings the basket into line with the form. It names no client, so the limits for strangers do not count it. */
export async function withBasketUpdated(
  { shopping }: EntryNeeds,
  draft: Draft,
  form: Input,
): Promise<Draft> {
  let { basket } = draft;
  const market = draft.market?.id;
  if (basket) {
    const { id, lines, withdrawn, buyer } = basket;
    // A line that the market does not sell stays while the market is being changed, since the next may sell it.
    for (const { variantId } of basket.market === market ? withdrawn : [])
      basket = await shopping.setQuantity(id, { variantId, quantity: 0 });
    for (const { variantId, quantity: before } of lines) {
      const name = `quantity.${variantId}`;
      const quantity = form.has(name) ? (form.number(name) ?? 0) : before;
      if (quantity !== before) basket = await shopping.setQuantity(id, { variantId, quantity });
    }
    if ((buyer?.customerId ?? null) !== draft.customerId)
      basket = await shopping.setCustomer(id, draft.customerId);
    if (basket.market !== market)
      basket = (await shopping.setMarket?.(id, market ?? DEFAULT_MARKET)) ?? basket;
  }
  if (form.flag('add')) {
    const line = { variantId: form.text('add'), quantity: 1 };
    basket = basket
      ? await shopping.addUnits(basket.id, line)
      : await shopping.openBasket([line], { customerId: draft.customerId ?? undefined, market });
  }
  return { ...draft, basket };
}

/** Differs as soon as anything that decides the sale has been edited since its review. */
export function fingerprintOf({
  basket,
  customerId,
  address,
  shippingMethod,
  paymentMethod,
}: Draft): string {
  const lines = basket?.lines.map(({ variantId, quantity }) => [variantId, quantity]);
  const place = [address.country, address.region, address.postalCode].map((part) => part ?? '');
  return createHash('sha256')
    .update(
      JSON.stringify([
        basket?.market,
        basket?.currency,
        lines,
        customerId,
        place,
        shippingMethod,
        paymentMethod,
      ]),
    )
    .digest('base64url');
}
