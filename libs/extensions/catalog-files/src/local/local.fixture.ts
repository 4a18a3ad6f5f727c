import { onePlace } from '@mortise/inventory';
import { toDecimal } from '@mortise/money';
import { openShop } from '../shop.fixture.js';

const markets = [
  { id: 'default', name: 'United States', currency: 'USD', countries: [] },
  { id: 'jp', name: 'Japan', currency: 'JPY', countries: ['JP'], locale: 'ja-JP' },
  { id: 'eu', name: 'Europe', currency: 'EUR', countries: ['DE'] },
  { id: 'kw', name: 'ALL', currency: 'KWD', countries: ['KW'] },
];

const within = (maps, key) => maps.get(key) ?? maps.set(key, new Map()).get(key);
const only = (map, keys) => new Map([...map].filter(([key]) => keys.includes(key)));

/** Markets in memory. Only `eu` has a rule that prices every variant. */
function marketSeams() {
  const [prices, withheld] = [new Map(), new Map()];
  return {
    markets: { list: async () => markets },
    marketPrices: {
      pricesIn: async ({ id }, all) => new Map(id === 'eu' ? all.map((one) => [one.id, one]) : []),
    },
    priceEditor: {
      statedIn: async (market, ids) => only(within(prices, market), ids),
      async state(market, given) {
        for (const [id, price] of given) {
          within(prices, market).set(id, price);
          within(withheld, market).delete(id);
        }
      },
      withheldIn: async (market, ids) =>
        new Set(ids.filter((id) => within(withheld, market).get(id))),
      async withhold(market, marks) {
        for (const [id, mark] of marks) {
          within(withheld, market).set(id, mark);
          if (mark) within(prices, market).delete(id);
        }
      },
    },
  };
}

function textSeams() {
  const [texts, terms, categories] = [new Map(), new Map(), new Map()];
  const filled = (maps) => [...maps].flatMap(([tag, map]) => (map.size > 0 ? tag : []));
  return {
    productTexts: {
      languages: async () => [...new Set([texts, terms, categories].flatMap(filled))],
    },
    textEditor: {
      statedIn: async (tag, handles) => only(within(texts, tag), handles),
      async state(tag, given) {
        const stored = within(texts, tag);
        for (const [handle, text] of given) stored.set(handle, { ...stored.get(handle), ...text });
      },
      glossaryStatedIn: async (tag) => ({
        terms: within(terms, tag),
        categories: within(categories, tag),
      }),
      async stateGlossary(tag, given) {
        for (const [key, text] of given.terms) within(terms, tag).set(key, text);
        for (const [key, text] of given.categories) within(categories, tag).set(key, text);
      },
    },
  };
}

/** Places in memory. What no other place has lies in the default one. */
function placeSeams(names) {
  const list = [{ id: 'default', name: 'Main stock' }];
  const levels = new Map();
  const add = (name) => list[list.push({ id: name.toLowerCase().replace(/\W+/g, '-'), name }) - 1];
  names.forEach(add);
  const places = {
    ...onePlace,
    list: async () => [...list],
    named: async (name) =>
      list.find((one) => one.name.toLowerCase() === name.toLowerCase()) ?? add(name),
    async levelsOf(stock) {
      const levelsOf = ({ variantId, onHand }) => {
        const own = within(levels, variantId);
        const rest = [...own.values()].reduce((left, units) => left - units, onHand);
        return list.map((one) => ({
          ...one,
          onHand: one.id === 'default' ? rest : (own.get(one.id) ?? 0),
        }));
      };
      return new Map(stock.map((one) => [one.variantId, levelsOf(one)]));
    },
    async follow({ place = 'default', variants }) {
      for (const { before, after } of place === 'default' ? [] : variants) {
        const own = within(levels, before.variantId);
        own.set(place, (own.get(place) ?? 0) + after.onHand - before.onHand);
      }
    },
  };
  return { places };
}

/** A shop in dollars and English with stand-ins for the three libraries, which has imported these files. */
export async function localShop(files = [], { places = [], isOff = false } = {}) {
  const seams = {
    web: { locales: ['en-US', 'de-DE'] },
    ...(!isOff && { ...marketSeams(), ...textSeams(), ...placeSeams(places) }),
  };
  const shop = await openShop(undefined, 'USD', seams);

  /** The report, with each finding as its code and message. */
  async function load(text, options) {
    const report = await shop.importText(text, options);
    const said = (findings) => findings.map(({ code, message }) => `${code}: ${message}`);
    return { ...report, errors: said(report.errors), warnings: said(report.warnings) };
  }
  for (const file of files) {
    const { errors } = await load(file);
    if (errors.length > 0) throw new Error(errors.join('\n'));
  }
  const variants = async () => (await shop.contents({ ids: true })).flatMap((one) => one.variants);

  return {
    ...{ ...shop, ...seams, load },
    idOf: async (sku) => (await variants()).find((one) => one.sku === sku).id,
    /** Such as `MUG-R 1500/1800`. */
    async pricesIn(market) {
      const all = await variants();
      const stated = await seams.priceEditor.statedIn(
        market,
        all.map(({ id }) => id),
      );
      const withheld = await seams.priceEditor.withheldIn(
        market,
        all.map(({ id }) => id),
      );
      return all
        .filter(({ id }) => stated.has(id) || withheld.has(id))
        .map(({ id, sku }) => {
          if (withheld.has(id)) return `${sku} withheld`;
          const { price, compareAtPrice } = stated.get(id);
          return `${sku} ${[price, compareAtPrice].filter(Boolean).map(toDecimal).join('/')}`;
        });
    },
    async wordsIn(tag) {
      const handles = (await shop.contents()).map(({ handle }) => handle);
      const { terms, categories } = await seams.textEditor.glossaryStatedIn(tag);
      const texts = await seams.textEditor.statedIn(tag, handles);
      return Object.fromEntries([...texts, ...terms, ...categories]);
    },
    /** Such as `MUG-R 9: shed 7, stall 2`. */
    async shelves() {
      const all = await variants();
      const levels = await shop.inventory.levelsOf(all.map(({ id }) => id));
      return all.map(({ id, sku, onHand }) => {
        const held = levels.get(id).filter((one) => one.onHand !== 0);
        return `${sku} ${onHand}: ${held.map((one) => `${one.id} ${one.onHand}`).join(', ')}`;
      });
    },
  };
}

export const mugs = `Handle,Title,Product Category,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price
mug,Tin mug,Home > Kitchen,Colour,Red,MUG-R,5,9.00
mug,,,,Blue,MUG-B,3,9.00
peg,Peg,Home,,,PEG,30,2.00`;

/** The mugs with more columns. */
export const mugsWith = (...lines) =>
  mugs
    .split('\n')
    .map((line, index) => `${line},${lines[index] ?? ''}`)
    .join('\n');
