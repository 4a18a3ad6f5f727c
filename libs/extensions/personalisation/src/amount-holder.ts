import type { Database } from '@mortise/database';
import type { AmountHolder } from '@mortise/money';
import { PERSONALISATION_LOCK, createFieldStore } from './field-store.js';

export function createAmountHolder(needs: { readonly database: Database }): AmountHolder {
  const store = createFieldStore(needs);
  return {
    lock: PERSONALISATION_LOCK,
    async restate(change) {
      for (const [handle, fields] of await store.all()) {
        const restated = fields.map((field) => ({
          ...field,
          price: field.price && change.restated(field.price, `Personalisation of "${handle}"`),
        }));
        await store.replace(handle, restated);
      }
    },
  };
}
