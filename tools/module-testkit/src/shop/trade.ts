import { ifProvided, oneService, type Met } from '@mortise/modules';
import { MoneySettings, money } from '@mortise/money';
import { buyer } from '@mortise/testing';

interface Line {
  readonly variantId: string;
  readonly quantity: number;
}

interface Catalog {
  save(drafts: readonly object[]): Promise<readonly { readonly id: string }[]>;
}

interface Inventory {
  count(counts: readonly object[], reference: string): Promise<void>;
  availabilityOf(variantIds: readonly string[]): Promise<ReadonlyMap<string, object>>;
}

interface Shopping {
  openBasket(lines: readonly Line[], opener: object): Promise<{ readonly id: string }>;
  setCoupon(basketId: string, code: string): Promise<unknown>;
}

interface Checkout {
  submit(request: object): Promise<{ readonly sale: object }>;
}

/** The commerce services, by name and as far as the kit calls them. */
export const tradeNeeds = {
  money: MoneySettings,
  catalog: ifProvided(oneService<Catalog>('Catalog')),
  inventory: oneService<Inventory>('Inventory'),
  shopping: oneService<Shopping>('Shopping'),
  checkout: oneService<Checkout>('Checkout'),
};

/** A product of one variant. Call it with a quantity for a line of a basket. */
export interface Goods {
  (quantity?: number): Line;
  readonly id: string;
  stock(): Promise<object | undefined>;
}

/** What `sell` adds to its request to checkout. */
export interface SellOptions {
  readonly coupon?: string;
  /** The customer whose basket it is, and who is signed in. */
  readonly customerId?: string;
  readonly paymentMethod?: string;
  readonly paymentInput?: Readonly<Record<string, string>>;
  readonly partPayments?: readonly {
    readonly method: string;
    readonly input?: Readonly<Record<string, string>>;
  }[];
  readonly billingAddress?: object;
  readonly fields?: Readonly<Record<string, string>>;
  readonly locale?: string;
}

/** Shortcuts to the state that a test begins from. */
export interface Trade {
  /** Saves a product with 100 in stock. `variant` and `more` add to the drafts of its variant and of itself. */
  product(handle: string, price: number, variant?: object, more?: object): Promise<Goods>;
  /** Sells the lines to `buyer`, by card. `more` adds to the request to checkout, or names a coupon or a customer. */
  sell(lines: readonly Line[], more?: SellOptions): Promise<object>;
}

export function tradeWith(needs: Met<typeof tradeNeeds>): Trade {
  const { catalog, inventory, shopping, checkout } = needs;
  return {
    async product(handle, price, variant, more) {
      const variants = [
        { optionValues: [], price: money(price, needs.money.currency), ...variant },
      ];
      const [saved] = (await catalog?.save([{ handle, name: handle, variants, ...more }])) ?? [];
      if (!saved) throw new Error('A product needs catalogModule among the neighbours.');
      const { id } = saved;
      await inventory.count([{ variantId: id, onHand: 100, tracked: true }], 'delivery');
      return Object.assign((quantity = 1) => ({ variantId: id, quantity }), {
        id,
        stock: async () => (await inventory.availabilityOf([id])).get(id),
      });
    },

    async sell(lines, { coupon, customerId, ...more } = {}) {
      const { id } = await shopping.openBasket(lines, { customerId });
      if (coupon) await shopping.setCoupon(id, coupon);
      const returnUrls = (): object => ({ returnUrl: '/', cancelUrl: '/' });
      const request = {
        ...buyer,
        basketId: id,
        paymentMethod: 'card',
        customerId,
        returnUrls,
        ...more,
      };
      return (await checkout.submit(request)).sale;
    },
  };
}
