import { manyService, provide, type Provision, type Service } from '@mortise/modules';

/** A link in the shop's menu, or with a `permission` in the admin's. */
export interface MenuEntry {
  readonly label: string;
  readonly href: string;
  readonly permission?: string;
  /** The heading under which it stands in the admin's menu, such as `Catalogue`. With none, `order` decides. */
  readonly group?: string;
  /** Lowest first. The admin's own run from 10 to 90. */
  readonly order: number;
}

/** The service through which modules add to the menus. */
export const MenuEntry: Service<MenuEntry, 'many'> = manyService('MenuEntry');

/** Offers menu entries, to spread into a module's `provides`. */
export function provideMenu(...entries: readonly MenuEntry[]): Provision[] {
  return entries.map((entry) =>
    provide(MenuEntry, { priority: -entry.order, create: () => entry }),
  );
}
