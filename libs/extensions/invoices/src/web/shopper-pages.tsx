import type { Sale } from '@mortise/sale';
import type { Pages, View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { titleOf } from '../contents/wording.js';
import { createDocumentStore, noSuchDocument } from '../issuing/document-store.js';
import { objectionToXml } from '../xml/vat-breakdown.js';
import { download, formats } from './download.js';
import type { WebNeeds } from './needs.js';

// A document keeps the name and address of an erased buyer, so their sale's id no longer opens it.
const isErased = ({ email }: Sale): boolean => email === '';

/** A sale's documents, on the shopper's page for it. */
export async function shopperPanel(
  { issuer }: WebNeeds,
  { sale }: { readonly sale: Sale },
  { t }: View,
): Promise<VNode | null> {
  const documents = isErased(sale) ? [] : await issuer.bringUpToDate(sale.id);
  if (documents.length === 0) return null;
  return (
    <section class="panel">
      <h2>{t('Documents')}</h2>
      {documents.map((document) => {
        const [path, title] = [`/invoices/${document.id}`, titleOf(document, t)];
        return (
          <p>
            <a href={`${path}/pdf`}>{title} (PDF)</a>
            {!objectionToXml(document) && (
              <>
                {' · '}
                <a href={`${path}/xml`} aria-label={`${title}, XML`}>
                  XML
                </a>
              </>
            )}
          </p>
        );
      })}
    </section>
  );
}

/** Makes the shopper's downloads. A document's id cannot be guessed, and holding it is the right to it. */
export function createShopperPages({ database, clock, sales, files }: WebNeeds): Pages {
  const store = createDocumentStore(database, clock);
  return {
    register(site) {
      for (const format of formats)
        site.page(`/invoices/:id/${format}`, async ({ params, reply }) => {
          const document = await store.get(params.text('id'));
          if (isErased(await sales.get(document.saleId))) throw noSuchDocument();
          return download(reply, await files.of(document, format));
        });
    },
  };
}
