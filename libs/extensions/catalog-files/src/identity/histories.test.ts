import { money } from '@mortise/money';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { QUANTITY, edited, shopWith } from './reimport.fixture.js';

// Each good has a weight of its own, by which the test knows its rows whatever they are called.
const FIRST = `Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Grams,${QUANTITY},Variant Price
jug,Jug,,,,,J-1,0,50,9
pot,Pot,,,,,,1,50,9
scarf,Scarf,Size,S,Colour,Gray,SC-1,2,50,9
scarf,,,L,,Gray,SC-2,3,50,9
mat,Mat,Size,S,Colour,Red,,4,50,9
mat,,,S,,Blue,,5,50,9
cap,Cap,Size,S,,,CAP,6,50,9
cap,,,L,,,CAP,7,50,9`;
const GOODS = 8;

/** The shop's goods as the merchant thinks of them: no name is part of one. */
function openModel(variants) {
  const goods = variants.map(({ id }) => ({
    id,
    onHand: 50,
    sold: 0,
    price: 900,
    lastCount: 50,
    hasShipped: false,
  }));
  return {
    goods,
    /** `rows` has what the file says of each good, and for an export what the stock was. */
    import(rows) {
      rows.forEach(({ count, was, price }, index) => {
        const good = goods[index];
        good.price = price;
        const isRepeat = count === good.lastCount && good.hasShipped && count > good.onHand;
        if (count === was || count === good.onHand || (isRepeat && was !== good.onHand)) return;
        Object.assign(good, { onHand: count, lastCount: count, hasShipped: false });
      });
    },
  };
}

async function play(steps) {
  const shop = await shopWith(undefined, FIRST);
  const { catalog, inventory } = shop;
  const variants = async () =>
    (await shop.contents({ ids: true }))
      .flatMap((product) => product.variants.map((variant) => ({ ...variant, product })))
      .sort((a, b) => a.weightGrams - b.weightGrams);
  const model = openModel(await variants());
  const files = [{ text: FIRST, rows: model.goods.map(() => ({ count: 50, price: 900 })) }];
  let serial = 0;

  const save = ({ product: { handle }, id, optionValues }, change) =>
    catalog.save([{ handle, variants: [{ id, optionValues, ...change }] }]);
  const units = ({ id }, quantity) => [{ variantId: id, quantity }];
  /** Edits a good's row in the latest export, if there is one. */
  function edit(index, cells, said = {}) {
    if (files.length === 1) return;
    const { text, rows } = files.at(-1);
    files.push({
      text: edited(text, (row) => row['Variant Grams'] === String(index) && cells(row)),
      rows: rows.with(index, { ...rows[index], ...said }),
    });
  }

  const actions = {
    renameHandle: ({ product }) => catalog.rename(product.handle, `handle-${serial}`),
    retitle: ({ product }) =>
      catalog.save([{ handle: product.handle, name: `Name ${serial}`, variants: [] }]),
    renameValue: (variant) =>
      save(variant, {
        optionValues: variant.optionValues.map((value, at) => (at ? value : `Value ${serial}`)),
      }),
    changeSku: (variant) => save(variant, { sku: `SKU-${serial}` }),
    reorderOptions: ({ product }) =>
      catalog.save([
        { handle: product.handle, optionNames: product.optionNames.toReversed(), variants: [] },
      ]),
    reprice: (variant, good) =>
      save(variant, { price: money((good.price = 1000 + serial), 'USD') }),
    async sell(variant, good) {
      good.sold += 2;
      await inventory.commit(units(variant, 2), 'sale');
    },
    async sellAndShip(variant, good) {
      await actions.sell(variant, good);
      await inventory.ship(units(variant, good.sold), 'sale');
      Object.assign(good, { onHand: good.onHand - good.sold, sold: 0, hasShipped: true });
    },
    async restock(variant, good) {
      good.onHand += 1;
      await inventory.adjust(units(variant, 1), 'delivery');
    },
    async export() {
      const rows = model.goods.map(({ onHand, price }) => ({ count: onHand, was: onHand, price }));
      files.push({ text: await shop.exported(), rows });
    },
    editPrice: ({ weightGrams }) =>
      edit(weightGrams, () => ({ 'Variant Price': serial }), { price: serial * 100 }),
    editCount: ({ weightGrams }) =>
      edit(weightGrams, () => ({ [QUANTITY]: serial * 100 }), { count: serial * 100 }),
    editValue: ({ weightGrams }) =>
      edit(
        weightGrams,
        (row) => row['Option1 Value'] !== 'Default Title' && { 'Option1 Value': `Edit ${serial}` },
      ),
    importLatest: (variant, good) => actions.importAny(variant, good, files.length - 1),
    async importAny(_variant, _good, choice) {
      const { text, rows } = files[choice % files.length];
      await shop.load(text);
      model.import(rows);
    },
  };

  for (const [action, index, choice] of steps) {
    serial++;
    await actions[action]((await variants())[index], model.goods[index], choice);
    const found = await variants();
    const stock = await inventory.availabilityOf(found.map(({ id }) => id));
    expect(
      found.map(({ id, onHand, price }) => [id, onHand, stock.get(id).committed, price.amount]),
    ).toEqual(model.goods.map(({ id, onHand, sold, price }) => [id, onHand, sold, price]));
  }
  const text = await shop.exported();
  expect(await (await shopWith(undefined, text)).exported()).toBe(text);
}

const kinds =
  `renameHandle retitle renameValue changeSku reorderOptions reprice sell sellAndShip sellAndShip restock
  export export editPrice editCount editValue importLatest importLatest importAny importAny`.split(
    /\s+/,
  );

it('keeps every good, its stock and its price through exports, edits, renamings, sales and imports', async () => {
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(GOODS - 1), fc.nat(20));
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), play), {
    seed: 11,
    numRuns: 12,
    endOnFailure: true,
  });
});
