import { picturesOf, withPictures, type Catalog } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import { MortiseError, messageOf, type Clock } from '@mortise/modules';
import type { Product } from '@mortise/product';
import type { Pictures } from '@mortise/web-core';
import { createCopyStore, type Progress, type Source } from './copy-store.js';
import { fetchPicture } from './fetch-picture.js';
import type { CopySettings } from './settings.js';

const AT_ONCE = 3;
/** A claim outlasts a fetch by this much. After that, a product whose process has died is free again. */
const SPARE_SECONDS = 60;

export interface CopierNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly catalog: Catalog;
  readonly pictures: Pictures | undefined;
  readonly settings: CopySettings;
}

export interface Copier {
  /** Queues each product that has a picture elsewhere, and gives failed pictures another try. */
  request(): Promise<number>;
  /** Works on the queue, and begins no picture after so many seconds. */
  work(seconds: number): Promise<void>;
  progress(): Promise<Progress>;
}

function remoteIn(product: Product | undefined): string[] {
  return product
    ? picturesOf([product, ...product.variants]).filter((url) => /^https?:\/\//i.test(url))
    : [];
}

export async function copiesOf(
  database: Database,
  urls: readonly string[],
): Promise<Map<string, string>> {
  const sources = await createCopyStore(database).sources(urls);
  return new Map(sources.flatMap(({ url, copy }) => (copy ? [[url, copy]] : [])));
}

export function createCopier({
  database,
  clock,
  catalog,
  pictures,
  settings,
}: CopierNeeds): Copier {
  const store = createCopyStore(database);
  const now = (): number => clock.now().getTime();
  const claimEnd = (): number => now() + (settings.timeoutSeconds + SPARE_SECONDS) * 1000;

  async function copy(url: string, into: Pictures): Promise<Pick<Source, 'copy' | 'failure'>> {
    try {
      return { copy: await into.store(await fetchPicture(url, settings)), failure: null };
    } catch (error) {
      return { copy: null, failure: messageOf(error).slice(0, 300) };
    }
  }

  /** The product is read again under the catalogue's lock, so whatever was edited meanwhile stays. */
  function relink(handle: string): Promise<void> {
    return database.transaction(async () => {
      await database.lock('catalog');
      const product = await catalog.findProduct(handle);
      const copies = await copiesOf(database, remoteIn(product));
      if (product && copies.size > 0) {
        const variants = product.variants.map(({ id, optionValues, imageUrl }) =>
          withPictures({ id, optionValues, imageUrl }, copies),
        );
        const { images, descriptionHtml } = product;
        await catalog.save([
          withPictures({ handle: product.handle, images, descriptionHtml, variants }, copies),
        ]);
      }
      await store.finish(handle);
    });
  }

  async function copyProduct(handle: string, into: Pictures, deadline: number): Promise<void> {
    const urls = remoteIn(await catalog.findProduct(handle));
    const tried = new Set((await store.sources(urls)).map(({ url }) => url));
    for (const url of urls.filter((one) => !tried.has(one))) {
      if (now() > deadline) return store.holdUntil(handle, 0);
      await store.holdUntil(handle, claimEnd());
      await store.note({ url, handle, ...(await copy(url, into)) });
    }
    await relink(handle);
  }

  return {
    progress: () => store.progress(),

    async request() {
      if (!pictures)
        throw new MortiseError(
          'conflict',
          'module-missing',
          'No module keeps pictures. Switch media on.',
        );
      await store.forgetFailures();
      let count = 0;
      for await (const products of catalog.allProducts()) {
        const handles = products
          .filter((one) => remoteIn(one).length > 0)
          .map(({ handle }) => handle);
        await store.enqueue(handles);
        count += handles.length;
      }
      return count;
    },

    async work(seconds) {
      if (!pictures) return;
      const deadline = now() + seconds * 1000;
      const next = async (): Promise<string | undefined> =>
        now() > deadline ? undefined : store.claim(now(), claimEnd());
      const lane = async (first: string | undefined): Promise<void> => {
        for (let handle = first; handle !== undefined; handle = await next())
          await copyProduct(handle, pictures, deadline);
      };
      // An idle shop asks once.
      const first = await next();
      if (first === undefined) return;
      const others = Array.from({ length: AT_ONCE - 1 }, () => next().then(lane));
      for (const result of await Promise.allSettled([lane(first), ...others]))
        if (result.status === 'rejected') throw result.reason;
    },
  };
}
