import { createHash } from 'node:crypto';
import type { Database } from '@mortise/database';
import type { Pictures, Routes } from '@mortise/web-core';
import { resized } from './resize.js';

interface Tables {
  media_pictures: { name: string; bytes: Buffer };
}

export function createPictures({ database }: { readonly database: Database }): Pictures {
  return {
    async store(bytes) {
      const { large, small } = await resized(bytes);
      // A picture is named for its content, so it can be cached for good and is never stored twice.
      const id = createHash('sha256').update(large).digest('hex').slice(0, 32);
      await database
        .tables<Tables>()
        .insertInto('media_pictures')
        .values([
          { name: `${id}.webp`, bytes: large },
          { name: `${id}-small.webp`, bytes: small },
        ])
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      return `/media/${id}.webp`;
    },
  };
}

export function createPictureRoutes({ database }: { readonly database: Database }): Routes {
  const pictures = database.tables<Tables>().selectFrom('media_pictures').select('bytes');
  return {
    register(scope) {
      scope.get<{ Params: { name: string } }>('/media/:name', async ({ params }, reply) => {
        const found = await pictures.where('name', '=', params.name).executeTakeFirst();
        if (!found) return reply.callNotFound();
        return reply
          .type('image/webp')
          .headers({
            'cache-control': 'max-age=31536000, immutable',
            'x-content-type-options': 'nosniff',
          })
          .send(found.bytes);
      });
    },
  };
}
