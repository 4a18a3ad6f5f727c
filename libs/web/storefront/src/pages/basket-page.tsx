import { formatMoney } from '@mortise/money';
import type { PricedBasket } from '@mortise/sale';
import type { VNode } from 'preact';
import { Alert, Layout, Picture, productPath, type Frame } from './layout.js';
import { Summary } from './summary.js';

interface BasketPageProps {
  readonly frame: Frame;
  readonly basket: PricedBasket | undefined;
  readonly now: Date;
  readonly error: string | undefined;
}

export function BasketPage({ frame, basket, now, error }: BasketPageProps): VNode {
  return (
    <Layout frame={frame} title="Basket">
      <h1>Basket</h1>
      <Alert message={error} />
      {basket && basket.lines.length + basket.withdrawn.length > 0 ? (
        <Contents basket={basket} now={now} />
      ) : (
        <p>
          Your basket is empty. <a href="/">Browse the shop</a>.
        </p>
      )}
    </Layout>
  );
}

function Contents({ basket, now }: { readonly basket: PricedBasket; readonly now: Date }): VNode {
  const minutes =
    basket.heldUntil && Math.ceil((basket.heldUntil.getTime() - now.getTime()) / 60_000);
  return (
    <div class="columns">
      <ul class="lines">
        {basket.lines.map((line) => (
          <li>
            <Picture url={line.imageUrl} />
            <div>
              <a href={productPath(line.handle)}>{line.name}</a>
              <p class="muted">
                {[line.variantName, `${formatMoney(line.unitPrice)} each`]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
              {basket.heldUntil && !line.held && (
                <p class="fault">Not held: there is too little left.</p>
              )}
              <form class="actions" method="post" action="/basket">
                <input type="hidden" name="variantId" value={line.variantId} />
                <input
                  type="number"
                  name="quantity"
                  value={line.quantity}
                  min="0"
                  required
                  aria-label={`Quantity of ${line.name}`}
                />
                <button class="quiet">Update</button>
                <Remove />
              </form>
            </div>
            <span class="price">{formatMoney(line.total)}</span>
          </li>
        ))}
        {basket.withdrawn.map(({ variantId, name }) => (
          <li>
            <Picture />
            <form method="post" action="/basket">
              <p class="fault">{name ?? 'An item'} is no longer for sale.</p>
              <input type="hidden" name="variantId" value={variantId} />
              <Remove />
            </form>
          </li>
        ))}
      </ul>
      <Summary priced={basket}>
        <p class="muted">
          {minutes
            ? `Held for you for ${minutes} ${minutes === 1 ? 'minute' : 'minutes'}.`
            : 'These items are not held for you. Stock is checked at checkout.'}
        </p>
        {basket.withdrawn.length === 0 && (
          <a class="button" href="/checkout">
            Check out
          </a>
        )}
      </Summary>
    </div>
  );
}

function Remove(): VNode {
  return (
    <button class="quiet" name="remove" value="yes" formNoValidate>
      Remove
    </button>
  );
}
