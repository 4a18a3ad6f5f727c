import { setImmediate } from 'node:timers/promises';
import { closestLanguage, type Product, type ProductText } from '@mortise/product';
import {
  Grid,
  Pager,
  withQuery,
  type AdminVisit,
  type Column,
  type GridPage,
  type Input,
  type Page,
} from '@mortise/web-kit';
import type { EditingNeeds } from '../editing.js';
import { NothingListed, languageIn, productPath, sectionPage, showsAll } from './sections.js';

const [PAGE_SIZE, CHUNK_SIZE] = [50, 200];

interface Row {
  readonly product: Product;
  /** With what it falls back to. */
  readonly text: ProductText;
}

export async function productsPage(needs: EditingNeeds, visit: AdminVisit): Promise<Page> {
  const { query, view } = visit;
  const { t } = view;
  const language = languageIn(visit);
  const page = await rowsOf(needs, language, query);
  const missing = <span class="badge">{t('Not translated')}</span>;
  const columns: Column<Row>[] = [
    {
      label: 'Product',
      cell: ({ product }) => (
        <a href={withQuery(productPath(language, product.handle), { back: view.address })}>
          {product.name}
        </a>
      ),
    },
    { label: 'Name', cell: ({ text }) => text.name ?? missing },
    {
      label: 'Description',
      cell: (row) =>
        lacksDescription(row) ? missing : row.text.descriptionHtml && t('Translated'),
    },
  ];
  return sectionPage(
    visit,
    'products',
    <>
      {page.items.length === 0 ? (
        <NothingListed query={query} />
      ) : (
        <Grid label="Products" columns={columns} page={page} />
      )}
      <Pager nextCursor={page.nextCursor} />
    </>,
  );
}

function lacksDescription({ product, text }: Row): boolean {
  return product.descriptionHtml !== '' && text.descriptionHtml === undefined;
}

/** The catalogue does not know what is translated, so its pages are sifted. A cursor is a place in one of them. */
async function rowsOf(
  { catalog, texts }: EditingNeeds,
  language: string,
  query: Input,
): Promise<GridPage<Row>> {
  const [, offset = '0', first = ''] = /^(\d+)\.(.*)$/s.exec(query.text('cursor')) ?? [];
  const filter = {
    search: query.text('q') || undefined,
    language: closestLanguage(language, await texts.languages()),
    limit: CHUNK_SIZE,
  };
  const items: Row[] = [];
  let [cursor, from]: [string | null, number] = [first, Number(offset)];
  while (cursor !== null) {
    const chunk = await catalog.browse({ ...filter, cursor: cursor || undefined });
    const found = await texts.textsOf(
      chunk.items.map(({ handle }) => handle),
      language,
    );
    for (const [index, product] of chunk.items.entries()) {
      const row = { product, text: found.get(product.handle) ?? {} };
      const isDue = !product.archived && (row.text.name === undefined || lacksDescription(row));
      if (index < from || !(isDue || showsAll(query))) continue;
      if (items.length === PAGE_SIZE) return { items, nextCursor: `${index}.${cursor}` };
      items.push(row);
    }
    [cursor, from] = [chunk.nextCursor, 0];
    // SQLite answers at once, so shoppers would wait until a large catalogue had been read.
    await setImmediate();
  }
  return { items, nextCursor: null };
}
