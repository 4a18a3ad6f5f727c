import { slugOf, trailsOf } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import { productOrders, type Product } from '@mortise/product';
import { slots, thumbnailOf, type AdminArea, type Column } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';
import { draftIn, statusOf, statuses } from './product-draft.js';
import { ProductFields } from './product-fields.js';
import { Status } from './sales.js';

const columns: readonly Column<Product>[] = [
  {
    label: 'Product',
    sorts: ['name'],
    cell: ({ name, images: [image] }) => (
      <span class="named">
        <span class="picture">
          {image && <img src={thumbnailOf(image.url)} alt="" loading="lazy" />}
        </span>
        {name}
      </span>
    ),
  },
  { label: 'Status', cell: (product) => <Status of={statusOf(product)} /> },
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

export function productScreens(
  admin: AdminArea,
  { catalog, inventory, pictures, money, advisers }: AdminNeeds,
): void {
  if (!catalog) return;
  const find = async (handle: string): Promise<Product | undefined> =>
    (await catalog.findProducts([handle]))[0];

  admin.records<Product, readonly string[]>({
    path: '/admin/products',
    title: 'Products',
    singular: 'product',
    permissions: { view: 'products.view', edit: 'products.edit' },
    lock: 'catalog',
    upload: true,
    columns,
    filters: [{ name: 'status', label: 'Status', options: [['', 'Any status'], ...statuses] }],
    list: ({ query }) =>
      catalog.browse({
        search: query.text('q').slice(0, 200),
        status: statuses.find(([status]) => status === query.text('status'))?.[0],
        sort: productOrders.find((order) => order === query.text('sort')),
        cursor: query.text('cursor'),
        limit: 50,
      }),
    find,
    idOf: ({ handle }) => handle,
    nameOf: ({ name }) => name,
    fields: async (product, { staff }) => (
      <ProductFields
        product={product}
        trails={trailsOf(await catalog.categories())}
        attributes={await catalog.attributes()}
        advice={await Promise.all(advisers.map((one) => one.advise()))}
        parts={await inventory.partsOf?.(product?.variants.map(({ id }) => id) ?? [])}
        canCount={staff.can('stock.edit')}
        canUpload={pictures !== undefined}
      />
    ),

    more: (product, { staff, slot }) => slot(slots.adminProduct, { staff, product }),

    async prepare({ form }) {
      const urls = [];
      if (pictures)
        for (const { bytes } of form.files('pictures')) urls.push(await pictures.store(bytes));
      return urls;
    },

    async save({ form, staff }, product, uploaded) {
      const onHand = form.number('new.stock');
      if (onHand !== null && !staff.can('stock.edit')) {
        const message = 'Your role lacks the permission stock.edit. Leave the stock empty.';
        throw new MortiseError('forbidden', 'forbidden', message);
      }
      const handle = form.text('handle') || slugOf(form.text('name'));
      if (handle !== product?.handle && (await find(handle))) {
        const message = `Another product has the handle "${handle}".`;
        throw new MortiseError('invalid', 'invalid-product', message, {
          fields: { handle: message },
        });
      }
      if (product && handle !== product.handle) await catalog.rename(product.handle, handle);
      const saved = await catalog.save([
        {
          ...draftIn(form, product, {
            uploaded,
            currency: money.currency,
            attributes: await catalog.attributes(),
          }),
          handle,
        },
      ]);
      const added = saved
        .filter(({ isNew }) => isNew)
        .map(({ id }) => ({ variantId: id, onHand: onHand ?? 0, tracked: onHand !== null }));
      await inventory.count(added, staff.email);
      const stored = await find(handle);
      if (!stored) throw new Error('A product that was just saved is missing.');
      return stored;
    },
  });
}
