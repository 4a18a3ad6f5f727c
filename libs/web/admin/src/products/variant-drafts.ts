import { slugOf, type ProductDraft, type VariantDraft } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import { money, toDecimal } from '@mortise/money';
import {
  parseSpecialPrices,
  variantName,
  type Product,
  type SpecialPrice,
  type Variant,
} from '@mortise/product';
import { inputOf, type AdminVisit, type Input } from '@mortise/web-kit';
import { fault } from './fault.js';
import { optionListsIn, variantsFor } from './option-lists.js';

/** Reads the options and the variants in the form of `ProductFields`. */
export function variantsIn(
  { form, view: { t } }: AdminVisit,
  product: Product | undefined,
  currency: string,
): Pick<ProductDraft, 'optionNames' | 'variants'> {
  function variantIn(key: string, stored?: Variant, like?: VariantDraft): VariantDraft {
    const [typed, compareAt] = [form.money(`${key}.price`), form.money(`${key}.compareAt`)];
    const price = typed === null ? like?.price : money(typed, currency);
    const weightGrams = form.number(`${key}.grams`) ?? like?.weightGrams ?? 0;
    if (!price) throw fault(`${key}.price`, t('Enter a price.'));
    if (price.amount < 0) throw fault(`${key}.price`, t('A price must be zero or more.'));
    if (!Number.isInteger(weightGrams) || weightGrams < 0 || weightGrams > 1e9)
      throw fault(`${key}.grams`, t('Enter a whole number of grams.'));
    const values = form.text(`${key}.options`);
    return {
      ...(stored && { id: stored.id }),
      optionValues:
        stored && variantName(stored) === values
          ? stored.optionValues
          : values
              .split(' / ')
              .map((one) => one.trim())
              .filter(Boolean),
      sku: form.text(`${key}.sku`) || null,
      price,
      compareAtPrice: compareAt === null ? null : money(compareAt, currency),
      specialPrices: specialPricesIn(form, `${key}.special`, currency),
      weightGrams,
      taxClass: form.text(`${key}.taxClass`),
      taxable: form.flag(`${key}.taxable`),
      requiresShipping: form.flag(`${key}.ships`),
    };
  }

  function make(optionValues: readonly string[], like: VariantDraft | undefined): VariantDraft {
    const draft = variantIn('new', undefined, like);
    const endings = optionValues.map((value) => slugOf(value).toUpperCase());
    return { ...draft, optionValues, sku: draft.sku ? [draft.sku, ...endings].join('-') : null };
  }

  // A variant that was added since the form was opened has no fields in it, and stays as it is.
  const kept = (product?.variants ?? [])
    .filter(({ id }) => !form.flag(`${id}.remove`))
    .map((one) => (form.has(`${one.id}.price`) ? variantIn(one.id, one) : one));
  const lists = optionListsIn(form, product, t);
  const listed = lists
    ? variantsFor({ lists, kept, product, make, mayDrop: form.flag('dropUnlisted') }, t)
    : kept;
  const single = (listed.length === 0 && !product) || form.text('new.options') !== '';
  const variants = single ? [...listed, variantIn('new', undefined, listed[0])] : listed;
  const unused = ['new.price', 'new.sku', 'new.stock'].find((name) => form.text(name) !== '');
  if (unused && variants.every(({ id }) => id !== undefined))
    throw fault(
      unused,
      t('This is for new variants. Add a value to an option, or leave it empty.'),
    );
  return { variants, optionNames: lists?.map(({ name }) => name) ?? product?.optionNames ?? [] };
}

/** The amount that begins each special price is read like any other amount. */
function specialPricesIn(form: Input, field: string, currency: string): SpecialPrice[] {
  const entries = form.text(field).split(/[;\n]/);
  const plain = entries.map((entry) => {
    const [typed = ''] = entry.split(/\s(?:from|until|min|group)\s/i);
    const amount = typed.includes('%') ? null : inputOf({ [field]: typed }, currency).money(field);
    return amount === null ? entry : toDecimal(money(amount, currency)) + entry.slice(typed.length);
  });
  try {
    return parseSpecialPrices(plain.join(';'), currency);
  } catch (error) {
    if (!MortiseError.is(error)) throw error;
    throw new MortiseError(error.kind, error.code, error.message, {
      fields: { [field]: error.message },
    });
  }
}
