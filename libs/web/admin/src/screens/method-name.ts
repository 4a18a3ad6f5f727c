import type { Checkout } from '@mortise/checkout';
import type { View } from '@mortise/web-kit';

/** Gives a payment method's name for its id. */
export type MethodName = (id: string) => string;

/** A method that is no longer offered goes by its id. */
export function methodNames(checkout: Checkout, { t }: View): MethodName {
  const methods = checkout.paymentMethods();
  return (id) => t(methods.find((method) => method.id === id)?.label ?? id);
}
