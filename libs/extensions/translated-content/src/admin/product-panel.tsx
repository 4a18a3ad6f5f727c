import type { Product, ProductText } from '@mortise/product';
import {
  Grid,
  editableDescription,
  languageName,
  withQuery,
  type Column,
  type Staff,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { PERMISSION, type EditingNeeds } from '../editing.js';
import { productPath } from './sections.js';

const EXCERPT = 120;

interface Row {
  /** The original has none. */
  readonly language: string | undefined;
  readonly name: string | undefined;
  readonly excerpt: string | undefined;
}

/** Shows a product's translations on its own screen, below the original. Each leads to its form. */
export async function productPanel(
  { offered, texts }: EditingNeeds,
  { staff, product }: { readonly staff: Staff; readonly product: Product },
  { t, locale }: View,
): Promise<VNode | null> {
  const languages = staff.can(PERMISSION) ? await offered() : [];
  if (languages.length === 0) return null;
  const { handle } = product;
  const items = [await rowOf(undefined, product)];
  for (const language of languages)
    items.push(await rowOf(language, (await texts.textsOf([handle], language)).get(handle) ?? {}));

  const back = `/admin/products/${encodeURIComponent(handle)}`;
  const missing = <span class="badge">{t('Not translated')}</span>;
  const columns: Column<Row>[] = [
    {
      label: 'Language',
      cell: ({ language }) =>
        language === undefined ? (
          t('Original')
        ) : (
          <a href={withQuery(productPath(language, handle), { back })}>
            {languageName(language, locale)}
          </a>
        ),
    },
    { label: 'Name', cell: ({ name }) => name ?? missing },
    {
      label: 'Description',
      cell: ({ excerpt }) => excerpt ?? (product.descriptionHtml && missing),
    },
  ];
  return (
    <section>
      <h2>{t('Translations')}</h2>
      <Grid label="Translations" columns={columns} page={{ items, nextCursor: null }} />
    </section>
  );
}

async function rowOf(
  language: string | undefined,
  { name, descriptionHtml }: ProductText,
): Promise<Row> {
  if (descriptionHtml === undefined) return { language, name, excerpt: undefined };
  const letters = Array.from((await editableDescription({ descriptionHtml })).text);
  const excerpt = letters.slice(0, EXCERPT).join('') + (letters.length > EXCERPT ? '…' : '');
  return { language, name, excerpt };
}
