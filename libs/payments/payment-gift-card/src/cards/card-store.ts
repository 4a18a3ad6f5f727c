import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { money } from '@mortise/money';
import type { GridPage } from '@mortise/web-core';
import type { Generated, Selectable } from 'kysely';
import type { LedgerTables } from '../ledger/tables.js';
import type { Card, CardTerms } from './card.js';

interface CardRow {
  sequence: Generated<number>;
  id: string;
  code_hash: string;
  last_four: string;
  expires_on: string | null;
  disabled: number;
  note: string;
  issued_at: number;
}

/** The cards, beside their accounts. */
export interface CardTables extends LedgerTables {
  payment_gift_card_cards: CardRow;
}

/** Which cards to list. */
export interface CardQuery {
  readonly limit: number;
  readonly cursor?: string | undefined;
  readonly lastFour?: string | undefined;
}

/** The SQL of cards. */
export interface CardStore {
  add(card: Omit<Card, 'balance'>, codeHash: string): Promise<void>;
  update(id: string, terms: CardTerms): Promise<void>;
  find(by: 'id' | 'code_hash', value: string): Promise<Card | undefined>;
  /** Newest first. */
  list(query: CardQuery): Promise<GridPage<Card>>;
  hasAny(): Promise<boolean>;
}

const CARDS = 'payment_gift_card_cards';

/** Makes the store of cards. */
export function createCardStore(database: Database): CardStore {
  const tables = database.tables<CardTables>();
  const cards = tables
    .selectFrom(`${CARDS} as card`)
    .innerJoin('payment_gift_card_accounts as account', 'account.id', 'card.id')
    .selectAll('card')
    .select(['account.balance', 'account.currency']);

  return {
    async add(card, codeHash) {
      const { id, lastFour, issuedAt } = card;
      const fixed = { id, code_hash: codeHash, last_four: lastFour, issued_at: issuedAt.getTime() };
      await tables
        .insertInto(CARDS)
        .values({ ...fixed, ...columnsOf(card) })
        .execute();
    },

    async update(id, terms) {
      await tables.updateTable(CARDS).set(columnsOf(terms)).where('id', '=', id).execute();
    },

    async find(by, value) {
      const row = await cards.where(`card.${by}`, '=', value).executeTakeFirst();
      return row && cardOf(row);
    },

    async list({ limit, cursor, lastFour }) {
      let query = cards.orderBy('card.sequence', 'desc').limit(limit + 1);
      if (cursor) query = query.where('card.sequence', '<', sequenceIn(cursor));
      if (lastFour) query = query.where('card.last_four', '=', lastFour);
      const rows = await query.execute();
      return {
        items: rows.slice(0, limit).map(cardOf),
        nextCursor: rows.length > limit ? String(rows[limit - 1]?.sequence) : null,
      };
    },

    hasAny: async () => (await tables.selectFrom(CARDS).select('id').limit(1).execute()).length > 0,
  };
}

function sequenceIn(cursor: string): number {
  if (/^\d{1,9}$/.test(cursor)) return Number(cursor);
  throw new MortiseError('invalid', 'invalid-cursor', 'That cursor is not from this list.');
}

function columnsOf(terms: CardTerms): Pick<CardRow, 'expires_on' | 'disabled' | 'note'> {
  return { expires_on: terms.expiresOn, disabled: Number(terms.disabled), note: terms.note };
}

function cardOf(row: Selectable<CardRow> & { balance: number; currency: string }): Card {
  return {
    id: row.id,
    lastFour: row.last_four,
    balance: money(row.balance, row.currency),
    expiresOn: row.expires_on,
    disabled: row.disabled !== 0,
    note: row.note,
    issuedAt: new Date(row.issued_at),
  };
}
