import type { Scoped } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import type { PaymentMarket, PaymentMethod } from '@mortise/payment-method';
import type { Translations } from '@mortise/web-core';
import { createProvider } from './provider.js';
import type { OnDeliverySettings } from './settings.js';

const NOT_OFFERED = 'You cannot pay on delivery in this market.';

interface ByMarketNeeds {
  readonly settings: Scoped<OnDeliverySettings>;
  readonly money: Scoped<MoneySettings>;
  readonly translations: readonly Translations[];
}

/** One method that answers with the fee, the limit and the words of each market. */
export function createMethod({ settings, money, translations }: ByMarketNeeds): PaymentMethod {
  const providers = settings.map((own) => createProvider({ settings: own, translations }));

  function isOfferedIn({ currency, market }: PaymentMarket): boolean {
    if (settings.in(market).countries.length === 0) return false;
    if (market === undefined) return true;
    // A market that was made a moment ago on another server is not among the scopes yet.
    if (money.in(market).currency !== currency) return false;
    // Without a counterpart, the shop's fee would be waived there and its limit lifted.
    return (['fee', 'maxAmount'] as const).every(
      (key) => settings.in()[key] === 0 || !settings.withheldIn(market).includes(key),
    );
  }

  return {
    ...providers.in(),
    isOfferedIn,
    objectionTo(offer) {
      const market = offer.order?.market;
      return isOfferedIn({ currency: offer.amount.currency, market })
        ? providers.in(market).objectionTo?.(offer)
        : NOT_OFFERED;
    },
    feeFor: (basis) =>
      isOfferedIn({ currency: basis.amount.currency, market: basis.market })
        ? providers.in(basis.market).feeFor?.(basis)
        : undefined,
    start: (request) => providers.in(request.order?.market).start(request),
  };
}
