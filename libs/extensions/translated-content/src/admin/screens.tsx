import {
  Grid,
  languageName,
  type AdminScreens,
  type AdminVisit,
  type Column,
  type Page,
} from '@mortise/web-kit';
import { PERMISSION, type EditingNeeds } from '../editing.js';
import { glossaryPage, saveGlossary } from './glossary-list.js';
import { productPage, saveProduct } from './product-form.js';
import { productsPage } from './product-list.js';
import { HOME, pathOf, sectionsIn } from './sections.js';

export function createAdminScreens(needs: EditingNeeds): AdminScreens {
  return {
    register(admin) {
      admin.page(HOME, PERMISSION, (visit) => languagesPage(needs, visit));

      const products = pathOf(':language', 'products');
      const showProduct = (visit: AdminVisit): Promise<Page> => productPage(needs, visit);
      admin.page(products, PERMISSION, (visit) => productsPage(needs, visit));
      admin.page(`${products}/:handle`, PERMISSION, showProduct);
      admin.action(
        `${products}/:handle`,
        PERMISSION,
        (visit) => saveProduct(needs, visit),
        showProduct,
      );

      for (const section of ['categories', 'options', 'filters'] as const) {
        const path = pathOf(':language', section);
        const show = (visit: AdminVisit): Promise<Page> => glossaryPage(needs, visit, section);
        admin.page(path, PERMISSION, show);
        admin.action(path, PERMISSION, (visit) => saveGlossary(needs, visit, section), show);
      }
    },
  };
}

async function languagesPage({ offered }: EditingNeeds, { view }: AdminVisit): Promise<Page> {
  const { t, locale } = view;
  const columns: Column<string>[] = [
    { label: 'Language', cell: (tag) => `${languageName(tag, locale)} · ${tag}` },
    {
      label: 'Still to translate',
      cell: (tag) => (
        <div class="actions">
          {sectionsIn(view).map(([section, label]) => (
            <a href={pathOf(tag, section)}>{label}</a>
          ))}
        </div>
      ),
    },
  ];
  return {
    title: t('Translations'),
    body: (
      <>
        <p class="muted">
          {t(
            "The catalogue is written in the shop's first language. Shoppers see that wherever a translation is missing. To get another language here, add it in the settings or give it to a market.",
          )}
        </p>
        <Grid
          label="Translations"
          columns={columns}
          page={{ items: await offered(), nextCursor: null }}
        />
      </>
    ),
  };
}
