import type { ProductDraft } from '@mortise/catalog';
import type { Product } from '@mortise/product';
import { editableDescription, typedDescription, type Input } from '@mortise/web-kit';

/** Nothing, if the description was left alone, so that imported HTML stays as it came. */
export async function descriptionIn(
  form: Input,
  product: Product | undefined,
): Promise<Pick<ProductDraft, 'descriptionHtml' | 'descriptionSource'>> {
  const typed = form.text('description');
  const isHtml = form.text('descriptionFormat') === 'html';
  const shown = await editableDescription(product, isHtml);
  if (!form.has('description') || typed === shown.text.replace(/\r\n?/g, '\n').trim()) return {};
  return typedDescription(typed, isHtml ? 'html' : 'text');
}
