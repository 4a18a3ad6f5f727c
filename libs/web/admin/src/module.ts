import { defineModule, provide, type Module } from '@mortise/modules';
import { Routes } from '@mortise/web-kit';
import { createAdmin } from './admin.js';
import { adminNeeds } from './needs.js';
import { AdminSettings } from './settings.js';

/** Serves the merchant's pages. */
export const adminModule: Module = defineModule({
  name: 'admin',
  settings: [AdminSettings],
  provides: [provide(Routes, { uses: adminNeeds, create: createAdmin })],
});
