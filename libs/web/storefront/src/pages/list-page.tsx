import { formatMoney } from '@mortise/money';
import type { ProductPage } from '@mortise/product';
import type { Offer } from '@mortise/sale';
import type { VNode } from 'preact';
import { Layout, Picture, productPath, type Frame } from './layout.js';
import { canBuy } from './stock-note.js';

interface ListPageProps {
  readonly frame: Frame;
  readonly page: ProductPage<Offer>;
  readonly search: string;
}

export function ListPage({ frame, page: { items, nextCursor }, search }: ListPageProps): VNode {
  const title = search ? `Results for “${search}”` : 'All products';
  const next = new URLSearchParams({ ...(search && { q: search }), cursor: nextCursor ?? '' });
  return (
    <Layout frame={frame} title={title} search={search}>
      <h1>{title}</h1>
      {items.length === 0 && (
        <p>{search ? 'Nothing matches. Try fewer words.' : 'Nothing is for sale yet.'}</p>
      )}
      <ul class="cards">
        {items.map((offer) => (
          <Card offer={offer} />
        ))}
      </ul>
      {nextCursor && (
        <a class="button quiet" rel="next" href={`/?${next.toString()}`}>
          Next page
        </a>
      )}
    </Layout>
  );
}

function Card({ offer }: { readonly offer: Offer }): VNode {
  const prices = offer.variants.map(({ price }) => price).sort((a, b) => a.amount - b.amount);
  const [lowest] = prices;
  return (
    <li>
      <a href={productPath(offer.handle)}>
        <Picture url={offer.images[0]?.url} />
        <h2>{offer.name}</h2>
      </a>
      <p>
        {lowest?.amount !== prices.at(-1)?.amount && 'From '}
        {lowest && formatMoney(lowest)}
        {!offer.variants.some(canBuy) && <span class="badge">Sold out</span>}
      </p>
    </li>
  );
}
