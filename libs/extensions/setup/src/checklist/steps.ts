import { Database } from '@mortise/database';
import { ifProvided, provide, type Provision } from '@mortise/modules';
import { ProductRepository } from '@mortise/product';
import { Sales } from '@mortise/sale';
import { SetupStep } from '@mortise/web-core';
import { RunningSettings } from '../running-settings.js';
import { CURRENCY } from '../saving/currency.js';
import { PATH, PERMISSION, isLocked, sectionsOf } from '../sections.js';
import { createMarks } from './marks.js';

const RULES = 'consumer-rules';
const inShopSettings = { href: `${PATH}/shop`, permission: PERMISSION };

/** A setting that this shop does not have needs no choice. */
function isChosen(running: RunningSettings, wanted: string): boolean {
  const setting = running.report().find(({ name }) => name === wanted);
  return !setting || isLocked(setting) || setting.isStored === true;
}

/** The steps that belong to no other library. */
export const ownSteps: readonly Provision[] = [
  provide(SetupStep, {
    uses: { running: RunningSettings },
    create: ({ running }) => ({
      ...inShopSettings,
      id: 'name',
      order: 10,
      label: 'Name your shop',
      hint: 'The name stands on every page and in every mail. A logo and colours are under Look.',
      isDone: () => isChosen(running, 'storefront.name'),
    }),
  }),
  provide(SetupStep, {
    uses: { running: RunningSettings, database: Database },
    create: ({ running, database }) => ({
      ...inShopSettings,
      id: 'currency',
      order: 20,
      label: 'Choose currency and language',
      hint: 'The currency can change until the first sale.',
      isDone: async () =>
        isChosen(running, CURRENCY) || (await createMarks(database).all()).has('saved shop'),
    }),
  }),
  provide(SetupStep, {
    uses: { running: RunningSettings },
    create: ({ running }) => ({
      ...inShopSettings,
      id: 'address',
      order: 25,
      label: "Enter the shop's web address",
      hint: 'Without it, mail links neither to the order nor to your legal pages.',
      isDone: () => isChosen(running, 'web.publicUrl'),
    }),
  }),
  provide(SetupStep, {
    uses: { running: RunningSettings, database: Database },
    create: ({ running, database }) => ({
      id: RULES,
      order: 85,
      label: 'Look through the consumer rules',
      hint: 'Each is off until you choose it. They matter if you sell to consumers in the EU.',
      href: `${PATH}/${RULES}`,
      permission: PERMISSION,
      async isDone() {
        const section = sectionsOf(running.report()).find(({ slug }) => slug === RULES);
        const isOpen = section?.settings.some(({ name }) => !isChosen(running, name));
        return !isOpen || (await createMarks(database).all()).has(`saved ${RULES}`);
      },
    }),
  }),
  provide(SetupStep, {
    uses: { products: ifProvided(ProductRepository) },
    create: ({ products }) => ({
      id: 'product',
      order: 90,
      label: 'Publish your first product',
      hint: 'Enter one, or import a file from your former shop.',
      href: '/admin/products',
      permission: 'products.view',
      required: true,
      isDone: async () => (await products?.listProducts({ limit: 1 }))?.items.length !== 0,
    }),
  }),
  provide(SetupStep, {
    uses: { sales: ifProvided(Sales) },
    create: ({ sales }) => ({
      id: 'sale',
      order: 100,
      label: 'Make your first sale',
      hint: 'Order something yourself, to see what shoppers will.',
      href: '/',
      required: true,
      isDone: async () => (await sales?.list({ limit: 1 }))?.items.length !== 0,
    }),
  }),
];
