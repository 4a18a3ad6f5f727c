import { productsWarnedOf, type ProductRepository } from '@mortise/product';
import type { Staff, View } from '@mortise/web-core';
import type { VNode } from 'preact';
import { createClassAdviser } from './class-adviser.js';
import { rateWarnings, type RateWarningNeeds } from './rate-warnings.js';

/** What `screenWarnings` needs. */
export interface WarningNeeds extends RateWarningNeeds {
  readonly products: ProductRepository | undefined;
}

/** The warnings above the tax rates: about the rates, and about products whose class has none. */
export async function screenWarnings(
  needs: WarningNeeds,
  staff: Staff,
  view: View,
): Promise<VNode> {
  const { products, rates } = needs;
  const warnings = await rateWarnings(needs, view);
  if (products && staff.can('products.view') && (await rates.list()).length > 0)
    warnings.push(...(await productsWarnedOf(products, await createClassAdviser(needs).advise())));
  return <Warnings warnings={warnings} />;
}

/** The dashboard leaves the products out, since it would have to read them all. */
export async function dashboardWarnings(
  needs: RateWarningNeeds,
  { staff }: { readonly staff: Staff },
  view: View,
): Promise<VNode | null> {
  const warnings = staff.can('tax.edit') ? await rateWarnings(needs, view) : [];
  return warnings.length === 0 ? null : (
    <section>
      <h2>
        <a href="/admin/tax">{view.t('Tax')}</a>
      </h2>
      <Warnings warnings={warnings} />
    </section>
  );
}

function Warnings({ warnings }: { readonly warnings: readonly string[] }, { t }: View): VNode {
  return (
    <>
      {warnings.map((warning) => (
        <p class="alert">{t('Warning: {warning}', { warning })}</p>
      ))}
    </>
  );
}
