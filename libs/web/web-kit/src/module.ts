import { provideSchema } from '@mortise/database';
import { defineModule, type Module } from '@mortise/modules';
import { webCommerceModule } from '@mortise/web-commerce';
import { webCoreModule } from '@mortise/web-core';
import { webKitSchema } from './migrations.js';

const parts = [webCoreModule, webCommerceModule];

/** Serves the routes that other modules provide. List it in place of its parts' modules. */
export const webKitModule: Module = defineModule({
  name: 'web-kit',
  settings: parts.flatMap(({ settings }) => settings),
  provides: [provideSchema(webKitSchema), ...parts.flatMap(({ provides }) => provides)],
  wraps: parts.flatMap(({ wraps }) => wraps),
});
