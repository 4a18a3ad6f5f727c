import type { Database } from '@mortise/database';
import { money, type MoneySettings } from '@mortise/money';
import type { LineField, LineFields } from '@mortise/sale';
import { createFieldStore } from './field-store.js';
import type { PersonalField } from './personal-field.js';

interface LineFieldsNeeds {
  readonly database: Database;
  readonly money: MoneySettings;
}

/** Answers sale's callback. Sale then checks, prices and carries what the shopper types. */
export function createLineFields(needs: LineFieldsNeeds): LineFields {
  const store = createFieldStore(needs);
  const priced = ({ price, ...field }: PersonalField): LineField =>
    price ? { price: money(price, needs.money.currency), ...field } : field;
  return {
    async fieldsOf(handles) {
      const found = await store.find(handles);
      const asked = [...found].filter(([handle]) => handles.includes(handle));
      return new Map(asked.map(([handle, fields]) => [handle, fields.map(priced)]));
    },
  };
}
