import { requireWellDeclared } from '@mortise/fields';
import { MortiseError, isOn, type Shopper } from '@mortise/modules';
import type { PartPaymentMethod, PaymentMarket, PaymentMethod } from '@mortise/payment-method';
import type { Priced } from '@mortise/pricing';
import type { CheckoutNeeds } from './needs.js';

export function shopperOf(basketId: string, { buyer }: Pick<Priced, 'buyer'>): Shopper {
  return { id: buyer?.customerId ?? basketId, groups: buyer?.groups };
}

/** A method that is toggled off stays wired, so that its open payments can still finish. */
export function offeredTo<Method extends { readonly id: string }>(
  { settings }: Pick<CheckoutNeeds, 'settings'>,
  methods: readonly Method[],
  shopper: Shopper | undefined,
): Method[] {
  const toggles = new Map(Object.entries(settings.offer));
  return methods.filter(({ id }) => isOn(`payment ${id}`, toggles.get(id) ?? 'on', shopper));
}

/** The methods that take a currency in a market. That is all of them while it is not known where the shopper buys. */
export function offeredIn(
  methods: readonly PaymentMethod[],
  where: PaymentMarket | undefined,
): PaymentMethod[] {
  if (!where) return [...methods];
  const { currency, market } = where;
  return methods.filter((method) => method.isOfferedIn?.({ currency, market }) ?? true);
}

export function requireMethod<Method extends { readonly id: string }>(
  methods: readonly Method[],
  wanted: string,
  kind = 'payment method',
): Method {
  const method = methods.find(({ id }) => id === wanted);
  if (method) return method;
  const known = methods.map(({ id }) => id).join(', ') || 'none';
  const message = `There is no ${kind} "${wanted}". This shop has: ${known}.`;
  throw new MortiseError('invalid', 'unknown-payment-method', message);
}

/** The methods for the rest, and then those that pay in part. */
export function allMethodsOf({
  paymentMethods,
  partMethods = [],
}: Pick<CheckoutNeeds, 'paymentMethods' | 'partMethods'>): (PaymentMethod | PartPaymentMethod)[] {
  return [...paymentMethods, ...partMethods];
}

export function checkMethods(needs: CheckoutNeeds): void {
  const [methods, { settings }] = [allMethodsOf(needs), needs];
  for (const { inputs = [] } of methods) requireWellDeclared(inputs);
  const ids = methods.map(({ id }) => id);
  const repeat = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeat !== undefined) {
    const message = `Two payment methods have the id "${repeat}". Remove one or change its id.`;
    throw new MortiseError('setup', 'duplicate-name', message);
  }
  // A misspelt id would leave the method on for everyone.
  const stray = Object.keys(settings.offer).find((id) => !ids.includes(id));
  if (stray !== undefined) {
    const message = `The setting checkout.offer names "${stray}", which is no payment method. This shop has: ${ids.join(', ')}.`;
    throw new MortiseError('setup', 'invalid-setting', message);
  }
}
