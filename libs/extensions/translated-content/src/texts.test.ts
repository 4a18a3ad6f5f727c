import { Catalog, catalogModule } from '@mortise/catalog';
import { asStaff, codeOf, ok, startModule } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { mapOf, openShop } from './shop.fixture.js';

const MUG = '/api/admin/translations/de/products/mug';
const GLOSSARY = '/api/admin/translations/de/glossary';

describe.each(databases)('translated content on $name', ({ newUrl }) => {
  it('falls back field by field, follows a rename, and forgets a language with no texts', async () => {
    const { staff, editor, seenIn, texts, catalog } = await openShop({ url: await newUrl() });
    await ok(staff.put(MUG, { name: ' Becher\n', descriptionHtml: '<p>Für Tee.</p>' }));
    await editor.state('de_ch', mapOf({ mug: { name: 'Tassli' } }));
    const glossary = { categories: { kitchen: 'Küche' }, terms: { COLOUR: 'Farbe', Red: 'Rot' } };
    await ok(staff.put(GLOSSARY, glossary));
    await editor.stateGlossary('de-CH', { terms: mapOf({ colour: 'Farb' }) });
    await catalog.rename('mug', 'cup');

    const wordsIn = async (locale) => {
      const { name, descriptionHtml, optionNames, variants } = await (
        await seenIn(locale)
      ).findProduct('cup');
      return [
        name,
        descriptionHtml,
        ...optionNames,
        ...variants.flatMap((one) => one.optionValues),
      ].join();
    };
    expect(await wordsIn('de-CH')).toBe('Tassli,<p>Für Tee.</p>,Farb,Rot,Blue');
    expect(await wordsIn('de-AT')).toBe('Becher,<p>Für Tee.</p>,Farbe,Rot,Blue');
    expect(await wordsIn('fr')).toBe('Mug,<p>Holds <b>tea</b>.</p>,Colour,Red,Blue');
    expect((await (await seenIn('de-CH')).categories()).map(({ name }) => name)).toEqual([
      'Küche',
      'Cups',
    ]);
    expect(await editor.statedIn('de-CH', ['cup', 'jug'])).toEqual(
      mapOf({ cup: { name: 'Tassli' } }),
    );

    expect(await ok(staff.put(MUG, { descriptionHtml: '' }))).toEqual({
      language: 'de',
      handle: 'cup',
      name: 'Becher',
    });
    await ok(staff.delete(MUG));
    expect(await texts.languages()).toEqual(['de', 'de-CH']);
    await ok(staff.delete(GLOSSARY));
    expect(await texts.languages()).toEqual(['de-CH']);
    expect(await wordsIn('de-CH')).toBe('Tassli,<p>Holds <b>tea</b>.</p>,Farb,Red,Blue');
  });

  it('catches up with renames that were made while it was switched off', async () => {
    const url = await newUrl();
    const { editor, runJob, seenIn } = await openShop({ url });
    await editor.state('de', mapOf({ mug: { name: 'Becher' }, jug: { name: 'Krug' } }));
    const { catalog } = await startModule(catalogModule, { url, wanted: { catalog: Catalog } });
    await catalog.rename('mug', 'cup');
    await catalog.rename('jug', 'pot');
    await editor.state('de', mapOf({ pot: { name: 'Kanne' } }));
    await runJob('follow renamed products with their translations');
    expect(await editor.statedIn('de', ['mug', 'cup', 'jug', 'pot'])).toEqual(
      mapOf({ cup: { name: 'Becher' }, pot: { name: 'Kanne' } }),
    );
    const found = await (await seenIn('de')).listProducts({ search: 'becher', limit: 9 });
    expect(found.items.map(({ handle }) => handle)).toEqual(['cup']);
  });

  it("remembers nothing that was rolled back, and sees another server's change within a second", async () => {
    const url = await newUrl();
    const [{ texts, editor, database, clock }, other] = [
      await openShop({ url }),
      await openShop({ url }),
    ];
    const red = async () => (await texts.glossaryOf('de')).terms.get('red');
    const abandoned = database.transaction(async () => {
      await editor.stateGlossary('de', { terms: mapOf({ red: 'Nie' }) });
      expect([await texts.languages(), await red()]).toEqual([['de'], 'Nie']);
      throw new Error('Abandoned');
    });
    await expect(abandoned).rejects.toThrow('Abandoned');
    expect([await texts.languages(), await red()]).toEqual([[], undefined]);

    clock.advance(1);
    await texts.languages();
    await other.editor.stateGlossary('de', { terms: mapOf({ red: 'Rot' }) });
    expect([await texts.languages(), await red()]).toEqual([[], undefined]);
    expect(await database.transaction(red)).toBe('Rot');
    clock.advance(1);
    expect([await texts.languages(), await red()]).toEqual([['de'], 'Rot']);
  });
});

it('has the catalogue index again only what has changed', async () => {
  const { editor, catalog } = await openShop();
  await editor.state('de', mapOf({ jug: { name: 'Krug' } }));
  const [reindex, reprice] = [(catalog.reindex = vi.fn()), vi.spyOn(catalog, 'reprice')];
  for (let round = 0; round < 2; round++) {
    await editor.state('de', mapOf({ jug: { name: 'Krug' }, mug: { name: 'Becher' } }));
    await editor.stateGlossary('de', { terms: mapOf({ Red: 'Rot', Blue: '' }) });
  }
  expect(reindex.mock.calls).toEqual([[['mug']], []]);
  expect(reprice).toHaveBeenCalledOnce();
});

it('refuses bad input and staff without the permission, and changes nothing', async () => {
  const { staff, api, editor, texts } = await openShop();
  for (const [path, body, code] of [
    ['/api/admin/translations/German/products/mug', { name: 'x' }, 'invalid-language'],
    ['/api/admin/translations/de/products/none', { name: 'x' }, 'product-not-found'],
    [MUG, { name: 'x'.repeat(1001) }, 'invalid-translation'],
    [GLOSSARY, { terms: { red: 'Rot', ' ': 'x' } }, 'invalid-translation'],
    [GLOSSARY, { terms: { red: 'Rot' }, categories: { garden: 'Garten' } }, 'category-not-found'],
  ])
    expect(await codeOf(staff.put(path, body))).toBe(code);
  for (const [jug, cause] of [
    [{ none: { name: 'x' } }, 'no product "none"'],
    [{ jug: { name: 'a\0' } }, 'cannot be stored'],
    [{ jug: { descriptionHtml: 'x'.repeat(1_000_001) } }, 'too long'],
  ])
    await expect(editor.state('de', mapOf({ mug: { name: 'Becher' }, ...jug }))).rejects.toThrow(
      cause,
    );
  expect(await codeOf(api.put(MUG, { name: 'x' }, asStaff('products.view')))).toBe('forbidden');
  expect(await texts.languages()).toEqual([]);
  expect(await ok(staff.get(MUG))).toEqual({ language: 'de', handle: 'mug' });
  expect(await ok(staff.get(GLOSSARY))).toEqual({ language: 'de', categories: {}, terms: {} });
  expect((await ok(staff.get('/api/admin/translations'))).items).toEqual([{ language: 'de' }]);
});

it('lets other work run between the batches in which every product is indexed again', async () => {
  const { editor, catalog, texts } = await openShop();
  const variants = [{ optionValues: [], price: { amount: 1, currency: 'USD' } }];
  await catalog.save(
    Array.from({ length: 200 }, (_, n) => ({ handle: `p${n}`, name: 'P', variants })),
  );
  const [order, { textsOf }] = [[], texts];
  texts.textsOf = (...given) => {
    order.push('batch');
    setImmediate(() => order.push('other work'));
    return textsOf(...given);
  };
  await editor.stateGlossary('de', { terms: mapOf({ Red: 'Rot' }) });
  await catalog.reprice();
  expect(order.slice(0, 3)).toEqual(['batch', 'other work', 'batch']);
});
