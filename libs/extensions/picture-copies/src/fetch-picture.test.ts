import { expect, it } from 'vitest';
import { fetchPicture } from './fetch-picture.js';
import { oldServer } from './old-server.fixture.js';
import { CopySettings } from './settings.js';

const to = (location) => (response) => response.writeHead(302, { location }).end();

it('reaches a private address only by allowance, also by name or after a redirect', async () => {
  const other = await oldServer();
  const old = await oldServer({ '/out': to(`${other.url}/a`), '/in': to('/a') });
  const get = (url) => fetchPicture(url, { ...CopySettings.defaults, allowed: [old.place] });
  const named = ({ url }) => url.replace('127.0.0.1', 'localhost');
  expect(String(await get(`${named(old)}/in`))).toBe('/a');
  for (const url of [other.url, named(other), `${old.url}/out`])
    await expect(get(url)).rejects.toThrow('not on the public internet');
  expect(other.asked).toEqual([]);
});

it.each([
  ['too many redirects', to('/a')],
  ['not a plain http', to('data:image/png,x')],
  ['status 404', (response) => response.writeHead(404).end()],
  ['larger than 10 bytes', (response) => response.write('x'.repeat(11))],
  ['took too long', (response) => response.write('x')],
])('gives up: %s', async (cause, answer) => {
  const { url, place } = await oldServer({ '/a': answer });
  const settings = {
    maxBytes: 10,
    timeoutSeconds: cause.includes('long') ? 0.05 : 20,
    allowed: [place],
  };
  await expect(fetchPicture(`${url}/a`, settings)).rejects.toThrow(cause);
});
