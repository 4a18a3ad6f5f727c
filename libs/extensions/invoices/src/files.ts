import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import { dayOf, oneService, type Clock, type Service } from '@mortise/modules';
import { stockReferenceOf, type Sale } from '@mortise/sale';
import {
  translatorFor,
  type MailAttachment,
  type Translations,
  type WebSettings,
} from '@mortise/web-kit';
import type { Document } from './contents/document.js';
import { createDocumentStore, type Format } from './issuing/document-store.js';
import type { Fonts } from './pdf/fonts.js';
import { sellerOf, type SellerSettings } from './settings.js';

/** Makes the files that people download. The PDF and XML libraries are loaded when the first is made. */
export interface Files {
  /** A document's file, which is the same bytes every time. Throws `xml-unavailable`. */
  of(document: Document, format: Format): Promise<MailAttachment>;
  /** A packing slip for a sale as it stands now. */
  packingSlipOf(sale: Sale): Promise<MailAttachment>;
}

/** The service through which this library's mail and routes share the loaded fonts. */
export const Files: Service<Files, 'one'> = oneService('InvoiceFiles');

interface FilesNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly inventory: Inventory;
  readonly translations: readonly Translations[];
  readonly web: WebSettings;
  readonly settings: SellerSettings;
}

const contentTypes = { pdf: 'application/pdf', xml: 'application/xml' };

/** Makes the `Files`. */
export function createFiles(needs: FilesNeeds): Files {
  const { database, clock, inventory, translations, web, settings } = needs;
  const store = createDocumentStore(database, clock);
  let loaded: Fonts | undefined;
  const fonts = async (): Promise<Fonts> =>
    (loaded ??= (await import('./pdf/fonts.js')).createFonts(settings.fonts));

  async function make(document: Document, format: Format): Promise<Buffer> {
    const t = translatorFor(document.locale, translations);
    if (format === 'xml') return Buffer.from((await import('./xml/cii.js')).ciiOf(document, t));
    return (await import('./pdf/document-pdf.js')).documentPdf(document, await fonts(), t);
  }

  const fileOf = (name: string, format: Format, content: Buffer): MailAttachment => ({
    filename: `${name.replace(/[^\w-]/g, '-')}.${format}`,
    contentType: contentTypes[format],
    content,
  });

  return {
    async of(document, format) {
      const content = await store.file(document.id, format, () => make(document, format));
      return fileOf(`${document.kind}-${document.number}`, format, content);
    },

    async packingSlipOf(sale) {
      const { packingSlipPdf } = await import('./pdf/packing-slip-pdf.js');
      const locale = sale.locale ?? web.locales[0] ?? 'en-US';
      const slip = {
        sale,
        locale,
        seller: sellerOf(settings),
        orderedOn: dayOf(clock, sale.placedAt),
        allocations: (await inventory.allocationsOf?.(stockReferenceOf(sale))) ?? [],
      };
      const content = await packingSlipPdf(
        slip,
        await fonts(),
        translatorFor(locale, translations),
      );
      return fileOf(`packing-slip-${sale.number}`, 'pdf', content);
    },
  };
}
