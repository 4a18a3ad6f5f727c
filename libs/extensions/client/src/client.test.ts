import { expect, it } from 'vitest';
import { ProblemError, createClient, dataOf } from './index.js';

function clientAnswering(response, options) {
  const sent = [];
  const fetch = async (request) => sent.push(request) && response;
  return { sent, shop: createClient({ baseUrl: 'https://shop.example/', fetch, ...options }) };
}

it('sends its token beside other headers, and escapes what goes into the address', async () => {
  const options = { token: 'key', headers: { 'accept-language': 'de' } };
  const { shop, sent } = clientAnswering(Response.json({ handle: 'a/b?' }), options);
  const call = shop.GET('/api/products/{handle}', { params: { path: { handle: 'a/b?' } } });
  expect(await dataOf(call)).toEqual({ handle: 'a/b?' });
  expect(sent[0].url).toBe('https://shop.example/api/products/a%2Fb%3F');
  expect(Object.fromEntries(sent[0].headers)).toEqual({
    authorization: 'Bearer key',
    'accept-language': 'de',
  });
});

it('sends no credential for a guest', async () => {
  const { shop, sent } = clientAnswering(Response.json({}));
  await shop.POST('/api/baskets');
  expect(sent[0].headers.has('authorization')).toBe(false);
});

it("throws the shop's problem for a refusal", async () => {
  const problem = { status: 409, title: 'Conflict', code: 'total-changed', detail: 'It is 5.' };
  const { shop } = clientAnswering(Response.json(problem, { status: 409 }));
  const error = await dataOf(shop.POST('/api/baskets')).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ProblemError);
  expect(error).toMatchObject({ message: 'total-changed: It is 5.', problem });
});

it.each(['<h1>Bad gateway</h1>', '{"error":1}', null])(
  'throws with no problem for the answer %s from a proxy',
  async (body) => {
    const { shop } = clientAnswering(new Response(body, { status: 502 }));
    await expect(dataOf(shop.GET('/api/products'))).rejects.toMatchObject({
      message: 'The answer was 502.',
      problem: undefined,
      response: { status: 502 },
    });
  },
);
