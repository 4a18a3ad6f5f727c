import { lineIdOf } from '@mortise/basket';
import type { PricedBasket } from '@mortise/sale';
import { FilledFields, LineNotes, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { productPath } from '../paths.js';
import { Thumbnail } from './parts.js';

/** A basket's lines, with their controls of the basket's form. */
export function BasketLines(
  { basket }: { readonly basket: PricedBasket },
  { t, money }: View,
): VNode {
  return (
    <ul class="lines">
      {basket.lines.map((line) => (
        <li id={`line-${lineIdOf(line)}`}>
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
          <div class="actions">
            <Quantity line={line} />
            <Remove id={lineIdOf(line)} name={line.name} />
          </div>
        </li>
      ))}
      {basket.withdrawn.map((line) => (
        <Withdrawn line={line} market={basket.market} />
      ))}
    </ul>
  );
}

function Quantity(
  { line }: { readonly line: PricedBasket['lines'][number] },
  { t, refused }: View,
): VNode {
  const [id, { name, quantity }] = [lineIdOf(line), line];
  const typed = refused?.form.has(`quantity.${id}`) ? refused.form.text(`quantity.${id}`) : null;
  const isRefused =
    typed !== null && ![String(quantity), refused?.form.text(`shown.${id}`)].includes(typed);
  return (
    <div class="stepper">
      <button name="fewer" value={id} aria-label={t('One fewer of {name}', { name })}>
        −
      </button>
      <input
        type="number"
        name={`quantity.${id}`}
        value={isRefused ? typed : quantity}
        min="0"
        required
        aria-label={t('Quantity of {name}', { name })}
        aria-invalid={isRefused ? 'true' : undefined}
      />
      <button name="more" value={id} aria-label={t('One more of {name}', { name })}>
        +
      </button>
      <input type="hidden" name={`shown.${id}`} value={quantity} />
    </div>
  );
}

interface WithdrawnProps {
  readonly line: PricedBasket['withdrawn'][number];
  readonly market: string | undefined;
}

function Withdrawn({ line, market }: WithdrawnProps, { t, explain }: View): VNode {
  const name = line.name ?? t('An item');
  // What one market does not sell may still be for sale in another.
  const unsold = market
    ? t('{name} is not sold here.', { name })
    : t('{name} is no longer for sale.', { name });
  return (
    <li>
      <Thumbnail />
      <div>
        <p class="fault">
          {line.problem
            ? t('{name} now needs other details. Remove it and add it again.', { name })
            : unsold}
        </p>
        {line.problem && (
          <p class="muted">{explain({ code: 'invalid-field', detail: line.problem })}</p>
        )}
        <FilledFields of={{ fields: line.fields ?? {} }} />
      </div>
      <div class="actions">
        <Remove id={lineIdOf(line)} name={name} />
      </div>
    </li>
  );
}

function Remove({ id, name }: { readonly id: string; readonly name: string }, { t }: View): VNode {
  return (
    <button
      class="plain"
      name="remove"
      value={id}
      aria-label={t('Remove {name}', { name })}
      formNoValidate
    >
      {t('Remove')}
    </button>
  );
}
