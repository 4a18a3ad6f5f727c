import { manyService, type Service } from '@mortise/modules';
import type { View } from '@mortise/web-kit';
import type { ComponentChildren } from 'preact';
import type { BasketProps } from './views/basket.js';
import type { CheckoutProps } from './views/checkout.js';
import type { HeroProps } from './views/hero.js';
import type { LayoutProps } from './views/layout.js';
import type { ProductCardProps } from './views/product-card.js';
import type { ProductListProps } from './views/product-list.js';
import type { ProductProps } from './views/product.js';
import type { SaleProps } from './views/sale.js';

type Component<Props> = (props: Props, view: View) => ComponentChildren;

/** The parts of the shop that a theme can replace. */
export interface Views {
  readonly Layout: Component<LayoutProps>;
  readonly Hero: Component<HeroProps>;
  readonly ProductCard: Component<ProductCardProps>;
  readonly ProductList: Component<ProductListProps>;
  readonly Product: Component<ProductProps>;
  readonly Basket: Component<BasketProps>;
  readonly Checkout: Component<CheckoutProps>;
  readonly Sale: Component<SaleProps>;
}

/** Another look, chosen by `storefront.theme`. What it leaves out stays the default. */
export interface Theme {
  readonly name: string;
  /** It is given the defaults, so that it can wrap one. */
  views?(defaults: Views): Partial<Views>;
  /** Files that replace a style sheet. `extra` comes last, and is empty by default. */
  readonly styles?: { readonly colours?: URL; readonly layout?: URL; readonly extra?: URL };
}

/** The service through which modules offer themes. */
export const Theme: Service<Theme, 'many'> = manyService('Theme');
