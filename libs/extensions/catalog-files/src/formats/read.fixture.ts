import { openShop } from '../shop.fixture.js';

/** Imports the files in turn into a new shop. Gives the last report, and a line for each variant. */
export async function read(...files) {
  const { importText, contents } = await openShop();
  let report;
  for (const file of files) report = await importText(...[file].flat());
  const products = await contents();
  const variants = products.flatMap(({ handle, variants: all }) =>
    all.map((one) => ({ handle, ...one })),
  );
  const lines = variants.map((v) =>
    [v.handle, ...v.optionValues, v.sku, v.price.amount, v.tracked ? v.onHand : 'untracked']
      .filter((part) => part !== null)
      .join(' '),
  );
  const onSale = variants
    .filter((v) => products.find(({ handle }) => handle === v.handle).published)
    .filter((v) => !v.tracked || v.backorder || v.onHand > 0)
    .map(({ sku, handle }) => sku ?? handle);
  const said = report.warnings.map(({ message }) => message).join('\n');
  return {
    ...report,
    products,
    variants,
    lines,
    onSale,
    said,
    codes: report.warnings.map(({ code }) => code),
  };
}
