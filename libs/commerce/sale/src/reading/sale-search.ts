import type { Database } from '@mortise/database';
import { sql, type Expression, type SqlBool } from 'kysely';
import { NUMBER_OFFSET, saleOf, type SaleTable } from '../store/sale-rows.js';
import { searchTextOf, searchWordsOf } from '../store/search-text.js';

const [BATCH, MOST_WORDS] = [200, 10];

/** The sale with this number, or those whose e-mail address begins so. */
export function hasNumberOrEmail(typed: string): Expression<SqlBool> {
  const search = typed.trim().toLowerCase();
  return /^#?\d{1,15}$/.test(search)
    ? sql`sequence = ${Number(search.replace('#', '')) - NUMBER_OFFSET}`
    : sql`(email_key >= ${search} and email_key < ${`${search}\u{10ffff}`})`;
}

/** As `hasNumberOrEmail`, or each typed word begins a word of the sale's. Digits alone must be the whole word. */
export function mentions(typed: string): Expression<SqlBool> {
  const words = /^\s*#\d+\s*$/.test(typed) ? [] : searchWordsOf(typed).slice(0, MOST_WORDS);
  if (words.length === 0) return hasNumberOrEmail(typed);
  // A word has only letters and digits, so none of it is a wildcard.
  const each = words.map(
    (word) => sql`search_text like ${`% ${word}${/^\d+$/.test(word) ? ' ' : ''}%`}`,
  );
  return sql`(${hasNumberOrEmail(typed)} or (${sql.join(each, sql` and `)}))`;
}

/** Gives their words to the sales that an earlier release stored. SQL alone cannot fold them, so no migration does. */
export async function indexOlderSales(database: Database): Promise<void> {
  // The caller's transaction may be one that cannot write.
  if (database.inTransaction()) return;
  const tables = database.tables<{ sale_sales: SaleTable }>();
  const older = tables
    .selectFrom('sale_sales')
    .selectAll()
    .where('search_text', 'is', null)
    .orderBy('sequence')
    .limit(BATCH);
  for (let rows = await older.execute(); rows.length > 0; rows = await older.execute()) {
    const sales = rows.map(saleOf);
    await database.transaction(async () => {
      for (const sale of sales)
        await database.write(
          tables
            .updateTable('sale_sales')
            .set({ search_text: searchTextOf(sale) })
            .where('id', '=', sale.id)
            // A sale that has been erased since it was read has its words, and must not get its name back.
            .where('search_text', 'is', null),
        );
    });
  }
}
