import { trailsOf } from '@mortise/catalog';
import { productOrders, type Product } from '@mortise/product';
import {
  slots,
  editableDescription,
  type AdminArea,
  type Column,
  type Records,
} from '@mortise/web-kit';
import { BULK_FORM, BulkForm } from '../bulk-edits/form.js';
import { bulkEditScreens } from '../bulk-edits/screens.js';
import type { AdminNeeds } from '../needs.js';
import { gridPage } from '../records/pages.js';
import { statusOf, statuses } from './draft.js';
import { ProductFields, Thumbnail } from './fields.js';
import { filterIn } from './filter.js';
import { saveProduct } from './save.js';
import { storePictures, waitingPictures } from './uploads.js';

const columns: readonly Column<Product>[] = [
  {
    label: 'Product',
    sorts: ['name'],
    cell: ({ name, images }) => (
      <span class="named">
        <Thumbnail url={images[0]?.url} />
        {name}
      </span>
    ),
  },
  {
    label: 'Status',
    cell: (product, { t }) => (
      <span class={`badge ${statusOf(product)}`}>{t(statusOf(product))}</span>
    ),
  },
  { label: 'Brand', value: ({ vendor }) => vendor },
  { label: 'Variants', value: ({ variants }) => variants.length, numeric: true },
  {
    label: 'Price from',
    sorts: ['price', '-price'],
    numeric: true,
    cell: ({ variants }, { money }) =>
      money(Math.min(...variants.map(({ price }) => price.amount))),
  },
];

export function productScreens(admin: AdminArea, needs: AdminNeeds): void {
  const { catalog, inventory, pictures, advisers } = needs;
  if (!catalog) return;

  const records: Records<Product, readonly string[]> = {
    path: '/admin/products',
    title: 'Products',
    singular: 'product',
    permissions: { view: 'products.view', edit: 'products.edit' },
    lock: 'catalog',
    upload: true,
    columns,
    filters: [{ name: 'status', label: 'Status', options: [['', 'Any status'], ...statuses] }],
    moreFilters: async () => [
      {
        name: 'category',
        label: 'Category',
        options: [['', 'Any category'], ...trailsOf(await catalog.categories())],
      },
    ],
    tickedFor: BULK_FORM,
    below: ({ staff }) => staff.can('products.edit') && <BulkForm />,
    list: ({ query }) =>
      catalog.browse({
        ...filterIn(query),
        sort: productOrders.find((order) => order === query.text('sort')),
        cursor: query.text('cursor'),
        limit: 50,
      }),
    find: async (handle) => (await catalog.findProducts([handle]))[0],
    idOf: ({ handle }) => handle,
    nameOf: ({ name }) => name,
    // The source changes only with the HTML, so a conflict need not name both.
    editable: (product) => ({ ...product, descriptionSource: null }),
    fields: async (product, visit) => (
      <ProductFields
        product={product}
        description={await editableDescription(
          product,
          (visit.form.text('descriptionFormat') || visit.query.text('description')) === 'html',
        )}
        trails={trailsOf(await catalog.categories())}
        attributes={await catalog.attributes()}
        advice={await Promise.all(advisers.map((one) => one.advise()))}
        parts={await inventory.partsOf?.(product?.variants.map(({ id }) => id) ?? [])}
        canCount={visit.staff.can('stock.edit')}
        canUpload={pictures !== undefined}
        waiting={waitingPictures(visit)}
      />
    ),
    more: (product, { staff, slot }) => slot(slots.adminProduct, { staff, product }),
    prepare: (visit) => storePictures(visit, pictures),
    save: (visit, product, uploaded) =>
      saveProduct({ ...needs, catalog }, visit, product, uploaded),
  };
  admin.records(records);
  bulkEditScreens(admin, { ...needs, catalog }, (visit) => gridPage(records, visit));
}
