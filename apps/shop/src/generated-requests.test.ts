import { ok } from '@mortise/module-testkit';
import { databases, seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { livedInShop } from './lived-in.fixture.js';

const isDeep = process.env.MODE === 'full';

const oddText = [
  '',
  ' ',
  '\0',
  '\ud800',
  "'",
  '"',
  '\\',
  '%',
  '_*',
  '../x',
  '__proto__',
  'constructor',
  '=1+1',
  '<b>',
  '🦍',
  'İß',
  'x'.repeat(3000),
  '1e999',
  '2030-02-30',
  '9999-12-31',
  '0000-01-01',
];
const fitText = [
  'mug',
  'jug',
  'US',
  'DE',
  'card',
  'invoice',
  'TEN',
  'litres',
  'kitchen',
  'shopper@example.com',
  '2030-01-01',
  'standard',
  '12345',
  'https://example.com/a',
];
const oddNumbers = [-1, 0.5, 101, 2 ** 31, 1e10, 2 ** 53 - 1, -(2 ** 53) + 1, 1e308, 1e-320];

const mostly = (usual, rare, weight = 4) => fc.oneof({ weight, arbitrary: usual }, rare);

/** Values that mostly fit a schema, so that they get past it, and are then as odd as it allows. */
function valuesFor(document, ids) {
  const known = {
    variantId: ids.variants,
    email: ['shopper@example.com'],
    country: ['US'],
    paymentMethod: ['card', 'invoice'],
  };
  const text = mostly(
    fc.constantFrom(...fitText),
    fc.oneof(fc.constantFrom(...oddText), fc.string({ unit: 'binary' })),
    3,
  );
  function fitting(schema, name) {
    if (schema.$ref)
      return fitting(document.components.schemas[schema.$ref.split('/').at(-1)], name);
    if (schema.anyOf ?? schema.oneOf)
      return fc.oneof(...(schema.anyOf ?? schema.oneOf).map((one) => fitting(one, name)));
    if (Array.isArray(schema.type))
      return fc.oneof(...schema.type.map((type) => fitting({ ...schema, type }, name)));
    if (schema.enum) return fc.constantFrom(...schema.enum);
    switch (schema.type) {
      case 'object': {
        const fields = Object.entries(schema.properties ?? {}).map(([key, one]) => {
          const value = valueOf(one, key);
          return [
            key,
            schema.required?.includes(key) ? value : mostly(fc.constant(undefined), value, 2),
          ];
        });
        return fields.length > 0
          ? fc.record(Object.fromEntries(fields))
          : fc.dictionary(text, valueOf(schema.additionalProperties || {}), { maxKeys: 2 });
      }
      case 'array':
        return fc.array(valueOf(schema.items ?? {}, name), { maxLength: 2 });
      case 'string':
        return Object.hasOwn(known, name) ? mostly(fc.constantFrom(...known[name]), text) : text;
      case 'integer':
      case 'number':
        return mostly(fc.nat(3), fc.constantFrom(...oddNumbers), 2);
      case 'boolean':
        return fc.boolean();
      default:
        return fc.constant(null);
    }
  }
  const valueOf = (schema, name) =>
    mostly(fitting(schema, name), fc.jsonValue({ maxDepth: 2 }), 40);
  return { valueOf, text };
}

it.each(databases)(
  'no route of the OpenAPI document answers generated input with a 500, on $name',
  async ({ newUrl }) => {
    const shop = await livedInShop(await newUrl());
    const { ids } = shop;
    const document = await ok(shop.api.get('/api/openapi.json'));
    const { valueOf, text } = valuesFor(document, ids);
    const encoded = (value) =>
      encodeURIComponent(
        (typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed(),
      );
    const operations = Object.entries(document.paths)
      .flatMap(([path, methods]) =>
        Object.entries(methods).map(([method, operation]) => ({
          path,
          method: method.toUpperCase(),
          ...operation,
        })),
      )
      // What takes things away comes last, so that the rest finds them.
      .sort(
        (a, b) =>
          Number(/DELETE|erase|cancel|password/.test(a.method + a.path)) -
          Number(/DELETE|erase|cancel|password/.test(b.method + b.path)),
      );

    const succeeded = new Set();
    for (const { path, method, parameters = [], requestBody, security } of operations) {
      const kind = Object.keys(ids).find((one) => path.includes(`/${one}/`));
      const inPath = (name) =>
        mostly(
          fc.constantFrom(
            ...(name === 'variantId'
              ? ids.variants
              : name === 'id'
                ? ids[kind ?? 'others']
                : fitText),
          ),
          text,
        );
      const bodySchema = requestBody?.content['application/json']?.schema;
      const requests = fc.record({
        values: fc.tuple(
          ...parameters.map((one) =>
            one.in === 'path'
              ? inPath(one.name)
              : fc.option(valueOf(one.schema, one.name), { freq: 2 }),
          ),
        ),
        extra: fc.option(fc.tuple(fc.constantFrom('f.', 'min.', 'max.'), text, text), { freq: 2 }),
        body: bodySchema
          ? valueOf(bodySchema)
          : method === 'GET'
            ? fc.constant(undefined)
            : fc.jsonValue(),
        key: fc.option(fc.constantFrom('a', 'b'), { freq: 2 }),
      });
      // Hashing a password is slow on purpose.
      const numRuns = JSON.stringify(bodySchema ?? '').match(/password/i) ? 8 : isDeep ? 500 : 40;
      for (const { values, extra, body, key } of fc.sample(requests, { seed, numRuns })) {
        let [address, query] = [
          path,
          extra ? [`${extra[0]}${encoded(extra[1])}=${encoded(extra[2])}`] : [],
        ];
        for (const [index, { name, in: place }] of parameters.entries()) {
          if (place === 'path') address = address.replace(`{${name}}`, encoded(values[index]));
          else if (place === 'query' && values[index] !== null)
            query = [...query, `${name}=${encoded(values[index])}`];
        }
        const answer = await fetch(`${shop.address}${address}?${query.join('&')}`, {
          method,
          body: JSON.stringify(body),
          headers: {
            authorization: `Bearer ${security?.[0].session ? shop.session.token : shop.key}`,
            ...(body !== undefined && { 'content-type': 'application/json' }),
            ...(key && { 'idempotency-key': key + address.length + query.length }),
          },
        });
        await answer.arrayBuffer();
        if (answer.ok) succeeded.add(method + path);
        // Empty the log each time. Searching all of it after every request would take quadratic time.
        const logged = shop.logger.entries.splice(0);
        const cause = logged.findLast(({ level }) => level === 'error')?.err?.message;
        expect
          .soft(
            answer.status,
            `${method} ${address}?${query} ${JSON.stringify(body)}`.slice(0, 400) + `: ${cause}`,
          )
          .toBeLessThan(500);
      }
    }
    // The input must reach the operations, and not merely be refused at the door.
    expect(succeeded.size).toBeGreaterThan(operations.length * 0.7);
    expect(await shop.discrepancies()).toEqual([]);
  },
  isDeep ? 1_800_000 : undefined,
);
