import type { Product } from '@mortise/product';
import { withQuery, type Staff, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Personalisations } from './personalisations.js';

/** Leads from a product's screen in the admin to its fields. */
export async function productLink(
  { all }: { readonly all: Personalisations },
  { staff, product: { handle } }: { readonly staff: Staff; readonly product: Product },
  { t }: View,
): Promise<VNode | null> {
  if (!staff.can('personalisation.edit')) return null;
  const { fields } = await all.get(handle);
  const labels = fields.map(({ label }) => label).join(', ');
  return (
    <p>
      {labels ? (
        <a href={`/admin/personalisation/${encodeURIComponent(handle)}`}>
          {t('Personalisation: {labels}', { labels })}
        </a>
      ) : (
        <a href={withQuery('/admin/personalisation/-/new', { handle })}>
          {t('Let shoppers personalise this product')}
        </a>
      )}
    </p>
  );
}
