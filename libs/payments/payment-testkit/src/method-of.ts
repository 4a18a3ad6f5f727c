import { Clock, Logger, compose, defaultFor, systemClock, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';

const ignore = (): void => undefined;

/** Starts a provider's module alone, with these settings by group and key, and returns its method. */
export async function methodOf(
  module: Module,
  settings: Readonly<Record<string, unknown>> = {},
  clock: Clock = systemClock,
): Promise<PaymentMethod> {
  const logger = { info: ignore, warn: ignore, error: ignore };
  const defaults = [defaultFor(Clock, clock, 'clock'), defaultFor(Logger, logger, 'no log')];
  const { services } = await compose([module], {
    defaults,
    settings: { overrides: settings },
  }).start({ methods: PaymentMethod });
  const [method] = services.methods;
  if (!method)
    throw new Error(`Module "${module.name}" offers no payment method with these settings.`);
  return method;
}
