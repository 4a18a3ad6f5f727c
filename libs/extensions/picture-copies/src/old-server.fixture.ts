import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A former shop on loopback. A picture's bytes are its path, unless `answers` has something else for it. */
export async function oldServer(answers = {}) {
  const asked = [];
  const server = createServer(async ({ url }, response) => {
    asked.push(url);
    if ((await answers[url]?.(response)) === undefined) response.end(url);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const place = `127.0.0.1:${server.address().port}`;
  return { asked, place, url: `http://${place}` };
}
