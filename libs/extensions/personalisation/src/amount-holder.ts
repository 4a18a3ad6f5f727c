import type { Database } from '@mortise/database';
import type { AmountHolder } from '@mortise/money';
import { PERSONALISATION_LOCK, createFieldStore } from './field-store.js';

export function createAmountHolder(needs: { readonly database: Database }): AmountHolder {
  const store = createFieldStore(needs);
  return {
    lock: PERSONALISATION_LOCK,
    async restate(change) {
      for (const [handle, fields] of await store.all()) {
        const restated = fields.map(({ price, prices = {}, ...field }) => {
          // A price that was set for the new currency is better than a restated one.
          const { [change.to]: own, ...others } = prices;
          return {
            ...field,
            price: own ?? (price && change.restated(price, `Personalisation of "${handle}"`)),
            ...(Object.keys(others).length > 0 && { prices: others }),
          };
        });
        await store.replace(handle, restated);
      }
    },
  };
}
