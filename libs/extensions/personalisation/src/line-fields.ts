import type { Database } from '@mortise/database';
import { money, type MoneySettings } from '@mortise/money';
import type { BasketRule, LineField, LineFields } from '@mortise/sale';
import { createFieldStore } from './field-store.js';
import { priceIn, type PersonalField } from './personal-field.js';

interface LineFieldsNeeds {
  readonly database: Database;
  readonly money: MoneySettings;
}

/** Answers sale's callback. Sale then checks, prices and carries what the shopper types. */
export function createLineFields(needs: LineFieldsNeeds): LineFields {
  const store = createFieldStore(needs);

  function offered(declared: PersonalField, currency: string): LineField[] {
    const amount = priceIn(declared, currency, needs.money.currency);
    if (amount === undefined) return [];
    const { name, label, maxLength, required, multiline, choices } = declared;
    return [
      {
        ...{ name, label, maxLength },
        ...(amount > 0 && { price: money(amount, currency) }),
        ...(required && { required }),
        ...(multiline && { multiline }),
        ...(choices && { choices }),
      },
    ];
  }

  return {
    async fieldsOf(handles, currency = needs.money.currency) {
      const found = await store.find(handles);
      const asked = [...found].filter(([handle]) => handles.includes(handle));
      return new Map(
        asked.map(([handle, fields]) => [
          handle,
          fields.flatMap((field) => offered(field, currency)),
        ]),
      );
    },
  };
}

/** Refuses a product whose required field has no price in the basket's currency, or it would be sold without that field. */
export function createRequiredFieldsRule(needs: LineFieldsNeeds): BasketRule {
  const store = createFieldStore(needs);
  return {
    async objectionTo({ currency, lines }) {
      if (currency === needs.money.currency) return undefined;
      const found = await store.find(lines.map(({ handle }) => handle));
      const isMissing = (field: PersonalField): boolean =>
        field.required === true && priceIn(field, currency, needs.money.currency) === undefined;
      const line = lines.find(({ handle }) => found.get(handle)?.some(isMissing));
      return (
        line && `"${line.name}" cannot be personalised in ${currency}. Remove it from the basket.`
      );
    },
  };
}
