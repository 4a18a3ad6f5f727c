import { once } from 'node:events';
import { open, rename, rm, stat } from 'node:fs/promises';
import { CatalogExport, SalesExport } from '@mortise/catalog-files';
import { MortiseError, messageOf } from '@mortise/modules';
import { WebSettings } from '@mortise/web-kit';
import { withServices } from '../with-services.js';

type Write = (text: string) => Promise<void>;

interface ExportFlags {
  readonly skus?: string;
  readonly sales?: boolean;
  readonly from?: string;
  readonly until?: string;
  readonly bom?: boolean;
}

export async function exportFile(path: string | undefined, flags: ExportFlags): Promise<void> {
  const { skus, sales, from = null, until = null, bom } = flags;
  const needs = { catalog: CatalogExport, salesExport: SalesExport, web: WebSettings };
  await withServices(needs, ({ catalog, salesExport, web }) =>
    (path === undefined || path === '-' ? toOutput : toFile(path))(async (write) => {
      if (bom) await write('\ufeff');
      if (sales || from || until) return salesExport.sales({ from, until }, write);
      if (skus === undefined) return catalog.products(write);
      const wanted = skus
        .split(',')
        .map((sku) => sku.trim())
        .filter(Boolean);
      const unknown = await catalog.links(
        wanted,
        web.publicUrl || `http://${web.host}:${web.port}`,
        write,
      );
      for (const sku of unknown)
        console.error(`warning: no variant has the SKU ${JSON.stringify(sku)}.`);
    }),
  );
}

function toOutput(produce: (write: Write) => Promise<void>): Promise<void> {
  return produce(async (text) => {
    // A reader that has seen enough, such as `head`, closes the pipe.
    if (process.stdout.writable && !process.stdout.write(text))
      await once(process.stdout, 'drain').catch(() => undefined);
  });
}

/** By way of a second file, so that a failed export leaves an earlier one whole. */
function toFile(path: string): typeof toOutput {
  return async (produce) => {
    const isSpecial = (await stat(path).catch(() => undefined))?.isFile() === false;
    const target = isSpecial ? path : `${path}.${process.pid}.part`;
    const file = await open(target, 'w').catch((error: unknown) => {
      throw new MortiseError(
        'invalid',
        'unwritable-file',
        `Cannot write ${path}: ${messageOf(error).split(',')[0]}`,
      );
    });
    try {
      await produce((text) => file.appendFile(text)).finally(() => file.close());
      if (!isSpecial) await rename(target, path);
    } finally {
      if (!isSpecial) await rm(target, { force: true });
    }
  };
}
