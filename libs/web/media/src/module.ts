import { Database, provideSchema } from '@mortise/database';
import { defineModule, provide, type Module } from '@mortise/modules';
import { Pictures, Routes } from '@mortise/web-core';
import { mediaSchema } from './migrations.js';
import { createPictureRoutes, createPictures } from './pictures.js';

/** Keeps and serves uploaded pictures. */
export const mediaModule: Module = defineModule({
  name: 'media',
  provides: [
    provideSchema(mediaSchema),
    provide(Pictures, { uses: { database: Database }, create: createPictures }),
    provide(Routes, { uses: { database: Database }, create: createPictureRoutes }),
  ],
});
