import {
  Clock,
  Logger,
  compose,
  defaultFor,
  systemClock,
  type Default,
  type FixedScopes,
  type Met,
  type Module,
  type Needs,
  type Service,
} from '@mortise/modules';
import { moneyModule } from '@mortise/money';
import { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import type { Observed } from './subject.js';

/** What a method's module is started with. The environment is not read. */
export interface MethodSetup<N extends Needs> {
  /** By group and key. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** By market and `group.key`, the markets' own settings. */
  readonly scopes?: FixedScopes;
  readonly clock?: Clock;
  /** The other modules that it needs, such as the database's. */
  readonly beside?: readonly Module[];
  readonly defaults?: readonly Default[];
  /** Services to hand over beside the method, by the names that the test gives them. */
  readonly wanted?: N;
}

/** Starts a provider's module alone, with these settings by group and key, and returns its method. */
export async function methodOf(
  module: Module,
  settings: Readonly<Record<string, unknown>> = {},
  clock: Clock = systemClock,
): Promise<PaymentMethod> {
  return (await subjectOf(module, { settings, clock })).method;
}

/** Starts a module beside those it needs, and returns its `PaymentMethod`, its log and the way to stop it. */
export function subjectOf<N extends Needs>(
  module: Module,
  setup: MethodSetup<N> = {},
): Promise<Met<N> & Required<Observed> & { readonly method: PaymentMethod }> {
  return start(PaymentMethod, 'payment method', module, setup);
}

/** As `subjectOf`, for the module's `PartPaymentMethod`. */
export function partSubjectOf<N extends Needs>(
  module: Module,
  setup: MethodSetup<N> = {},
): Promise<Met<N> & Required<Observed> & { readonly method: PartPaymentMethod }> {
  return start(PartPaymentMethod, 'part payment method', module, setup);
}

async function start<Method, N extends Needs>(
  service: Service<Method, 'many'>,
  kind: string,
  module: Module,
  {
    settings = {},
    scopes = {},
    clock = systemClock,
    beside = [],
    defaults = [],
    wanted,
  }: MethodSetup<N>,
): Promise<Met<N> & Required<Observed> & { readonly method: Method }> {
  const entries: unknown[] = [];
  const record = (facts: object, message: string): void => void entries.push({ facts, message });
  const logger = { info: record, warn: record, error: record };
  const own = [defaultFor(Clock, clock, 'clock'), defaultFor(Logger, logger, 'recorded log')];
  // A neighbour's own method is left out, so that it is never checked by mistake.
  const neighbours = beside
    .filter((one) => one !== module)
    .map((one) => ({
      ...one,
      provides: one.provides.filter((provision) => provision.service !== service),
    }));
  const hasMoney = [...beside, module].some((one) =>
    one.settings.some(({ name }) => name === 'money'),
  );
  const { services, stop } = await compose(
    [...(hasMoney ? [] : [moneyModule]), ...neighbours, module],
    {
      defaults: [...own, ...defaults],
      settings: { overrides: settings, scopes },
    },
  ).start({ ...wanted, method: service });
  // `start` has met these needs, whose types the spread above has lost.
  const met = services as Met<N> & { readonly method: readonly Method[] };
  const [method] = met.method;
  if (method) return { ...met, method, logged: () => entries, close: stop };
  await stop();
  throw new Error(`Module "${module.name}" offers no ${kind} with these settings.`);
}
