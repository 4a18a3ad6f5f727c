import { lineIdOf } from '@mortise/basket';
import type { PricedBasket } from '@mortise/sale';
import { FilledFields, Form, LineNotes, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { productPath } from '../paths.js';
import { Thumbnail } from './parts.js';

/** A basket's lines, each with its form. A form names its line in `variantId`, which also takes a line's id. */
export function BasketLines(
  { basket }: { readonly basket: PricedBasket },
  { t, money }: View,
): VNode {
  return (
    <ul class="lines">
      {basket.lines.map((line) => (
        <li>
          <Thumbnail url={line.imageUrl} />
          <div>
            <a href={productPath(line.handle)}>{line.name}</a>
            <p class="muted">
              {[line.variantName, t('{price} each', { price: money(line.unitPrice) })]
                .filter(Boolean)
                .join(' · ')}
            </p>
            <LineNotes line={line} />
            {basket.heldUntil && !line.held && (
              <p class="fault">{t('Not held: there is too little left.')}</p>
            )}
          </div>
          <span class="price">{money(line.total)}</span>
          <Form class="actions" action="/basket" hidden={{ variantId: lineIdOf(line) }}>
            <Quantity line={line} />
            <button class="quiet">{t('Update')}</button>
            <Remove />
          </Form>
        </li>
      ))}
      {basket.withdrawn.map((line) => (
        <Withdrawn line={line} />
      ))}
    </ul>
  );
}

function Quantity(
  { line }: { readonly line: PricedBasket['lines'][number] },
  { t, refused }: View,
): VNode {
  const isRefused = refused?.form.text('variantId') === lineIdOf(line);
  return (
    <input
      type="number"
      name="quantity"
      value={isRefused ? refused.form.raw('quantity') : line.quantity}
      min="0"
      required
      aria-label={t('Quantity of {name}', { name: line.name })}
      aria-invalid={isRefused ? 'true' : undefined}
    />
  );
}

function Withdrawn(
  { line }: { readonly line: PricedBasket['withdrawn'][number] },
  { t, explain }: View,
): VNode {
  const name = line.name ?? t('An item');
  return (
    <li>
      <Thumbnail />
      <div>
        <p class="fault">
          {line.problem
            ? t('{name} now needs other details. Remove it and add it again.', { name })
            : t('{name} is no longer for sale.', { name })}
        </p>
        {line.problem && (
          <p class="muted">{explain({ code: 'invalid-field', detail: line.problem })}</p>
        )}
        <FilledFields of={{ fields: line.fields ?? {} }} />
      </div>
      <Form class="actions" action="/basket" hidden={{ variantId: lineIdOf(line) }}>
        <Remove />
      </Form>
    </li>
  );
}

function Remove(_props: object, { t }: View): VNode {
  return (
    <button class="quiet" name="remove" value="yes" formNoValidate>
      {t('Remove')}
    </button>
  );
}
