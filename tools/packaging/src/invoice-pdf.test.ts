import { join } from 'node:path';
import {
  apiAt,
  buyFirstProduct,
  scratchFolder,
  serve,
  succeed,
  writeFiles,
} from '@mortise/testing';
import { workspaceRoot } from '@mortise/workspace';
import { expect, it } from 'vitest';

it('the built package finds PDFKit and its fonts, and prints an invoice', async () => {
  const cwd = scratchFolder();
  const address = { line1: 'شارع 1', postalCode: '04105', city: 'Leipzig', country: 'DE' };
  const seller = { name: '有田焼 GmbH', taxId: 'DE123456789', ...address };
  writeFiles(cwd, { 'mortise.config.json': JSON.stringify({ seller }) });
  const shop = [process.execPath, join(workspaceRoot, 'dist/shop/lib/main.js')];
  const { url } = await serve([...shop, 'serve', '--demo', '--port', '0'], { cwd });
  const key = await succeed([...shop, 'api-key', 'create', '--role', 'admin'], { cwd });
  const headers = { authorization: `Bearer ${key.trim()}` };

  const sale = (await buyFirstProduct(url, 'invoice')).body;
  const { items } = (await apiAt(url, headers).get(`/api/admin/sales/${sale.id}/invoices`)).body;
  const pdf = await (
    await fetch(`${url}/api/admin/invoices/${items[0].id}/pdf`, { headers })
  ).text();
  expect(pdf.slice(0, 5)).toBe('%PDF-');
  for (const family of [/notosans(jp|sc)/, /notosansarabic/, /notosanslatin/])
    expect(pdf).toMatch(family);
});
