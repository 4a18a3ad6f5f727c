import { inBatches, type Database } from '@mortise/database';

interface Tables {
  category_sales_sales: {
    id: string;
    category: string;
    percent_off: number;
    first_day: string;
    last_day: string | null;
    ending: 0 | 1;
    swept_at: number | null;
  };
  category_sales_variants: { sale: string; variant: string };
}

/** What the merchant asks for. */
export interface Terms {
  readonly category: string;
  readonly percentOff: number;
  readonly from: string;
  readonly until: string | null;
}

/** A percentage off everything in a category. */
export interface CategorySale extends Terms {
  readonly id: string;
  /** Its prices are being taken back, and then it goes. */
  readonly isEnding: boolean;
  /** When its prices were last complete. Null while they never were. */
  readonly sweptAt: number | null;
}

export interface SaleStore {
  all(): Promise<CategorySale[]>;
  add(id: string, terms: Terms): Promise<void>;
  markEnding(id: string): Promise<void>;
  markSwept(id: string, at: number): Promise<void>;
  remove(id: string): Promise<void>;
  /** One page of the variants that were given the sale's price, by id. */
  members(id: string, after: string, limit: number): Promise<string[]>;
  membersAmong(id: string, variants: readonly string[]): Promise<Set<string>>;
  addMembers(id: string, variants: readonly string[]): Promise<void>;
  removeMembers(id: string, variants: readonly string[]): Promise<void>;
}

export function createSaleStore(database: Database): SaleStore {
  const tables = database.tables<Tables>();
  const update = (id: string) => tables.updateTable('category_sales_sales').where('id', '=', id);
  const members = (id: string) =>
    tables.selectFrom('category_sales_variants').select('variant').where('sale', '=', id);
  return {
    async all() {
      const sales = tables.selectFrom('category_sales_sales').selectAll();
      return (await sales.orderBy('first_day').orderBy('category').execute()).map((row) => ({
        id: row.id,
        category: row.category,
        percentOff: row.percent_off,
        from: row.first_day,
        until: row.last_day,
        isEnding: row.ending === 1,
        sweptAt: row.swept_at,
      }));
    },
    add: (id, { category, percentOff, from, until }) =>
      database.write(
        tables.insertInto('category_sales_sales').values({
          id,
          category,
          percent_off: percentOff,
          first_day: from,
          last_day: until,
          ending: 0,
        }),
      ),
    markEnding: (id) => database.write(update(id).set({ ending: 1 })),
    markSwept: (id, at) => database.write(update(id).set({ swept_at: at })),
    remove: (id) => database.write(tables.deleteFrom('category_sales_sales').where('id', '=', id)),

    async members(id, after, limit) {
      const page = members(id).where('variant', '>', after).orderBy('variant').limit(limit);
      return (await page.execute()).map(({ variant }) => variant);
    },
    async membersAmong(id, variants) {
      const rows = await members(id).where(database.isOneOf('variant', variants)).execute();
      return new Set(rows.map(({ variant }) => variant));
    },
    async addMembers(id, variants) {
      for (const batch of inBatches(variants.map((variant) => ({ sale: id, variant }))))
        await database.write(tables.insertInto('category_sales_variants').values(batch));
    },
    removeMembers: (id, variants) =>
      database.write(
        tables
          .deleteFrom('category_sales_variants')
          .where('sale', '=', id)
          .where(database.isOneOf('variant', variants)),
      ),
  };
}
