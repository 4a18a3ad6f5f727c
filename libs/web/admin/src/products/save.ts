import { slugOf, type Catalog } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import type { Product } from '@mortise/product';
import type { AdminVisit } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';
import { draftIn } from './draft.js';
import { fault, unitsIn } from './fault.js';

export async function saveProduct(
  { catalog, inventory, money }: AdminNeeds & { readonly catalog: Catalog },
  visit: AdminVisit,
  product: Product | undefined,
  uploaded: readonly string[],
): Promise<Product> {
  const { form, staff, view } = visit;
  const { t } = view;
  const onHand = unitsIn(visit, 'new.stock');
  if (onHand !== null && !staff.can('stock.edit')) {
    const message = t('Your role lacks the permission stock.edit. Leave the stock empty.');
    throw new MortiseError('forbidden', 'forbidden', message);
  }
  if (form.text('name') === '') throw fault('name', t('A product needs a name.'));
  const handle = form.text('handle') || slugOf(form.text('name'));
  if (handle !== product?.handle && (await catalog.findProducts([handle])).length > 0) {
    const message = t('Another product has the handle "{handle}".', { handle });
    throw new MortiseError('invalid', 'invalid-product', message, { fields: { handle: message } });
  }
  if (product && handle !== product.handle) await catalog.rename(product.handle, handle);

  const surroundings = {
    uploaded,
    currency: money.currency,
    attributes: await catalog.attributes(),
  };
  const draft = { ...(await draftIn(visit, product, surroundings)), handle };
  // A refusal by `save` begins with the product's handle, which would hide it from its translation.
  const { problems } = await catalog.plan([draft]);
  if (problems[0])
    throw new MortiseError('invalid', 'invalid-product', problems[0].message, { problems });
  const saved = await catalog.save([draft]);

  // A new size of something that can run out must not be sold without end.
  const siblings = await inventory.availabilityOf(product?.variants.map(({ id }) => id) ?? []);
  const tracked = onHand !== null || [...siblings.values()].some((one) => one.tracked);
  const added = saved
    .filter(({ isNew }) => isNew)
    .map(({ id }) => ({ variantId: id, onHand: onHand ?? 0, tracked }));
  await inventory.count(added, staff.email);
  const [stored] = await catalog.findProducts([handle]);
  if (!stored) throw new Error('A product that was just saved is missing.');
  return stored;
}
