import { connect } from '@mortise/database/connect';
import { money } from '@mortise/money';
import { closeAfter, manualClock } from '@mortise/testing';
import { catalogSchema, createCatalog } from './index.js';

export const usd = (amount) => money(amount, 'USD');
export const handles = (products) => products.map(({ handle }) => handle);
export const plain = (handle, more, variant) => ({
  handle,
  name: handle,
  variants: [{ optionValues: [], price: usd(100), ...variant }],
  ...more,
});

export async function openCatalog(url, settings) {
  const statements = [];
  const onStatement = (sql) => statements.push(sql);
  const database = closeAfter(await connect(url, [catalogSchema], { onStatement }));
  const needs = { database, clock: manualClock(), money: { currency: 'USD' }, attributeSets: [] };
  const catalog = await createCatalog({ ...needs, settings });

  /** The handles of every page, read two at a time. */
  async function listed(query) {
    const all = [];
    for (let cursor; cursor !== null;) {
      const page = await catalog.listProducts({ ...query, limit: 2, cursor });
      all.push(...handles(page.items));
      cursor = page.nextCursor;
    }
    return all.join(' ');
  }
  return { ...needs, statements, catalog, listed };
}
