import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { apiAt } from './index.js';

it('takes the headers of a GET second or third', async () => {
  const server = createServer(({ headers }, response) => response.end(JSON.stringify(headers)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const api = apiAt(`http://127.0.0.1:${server.address().port}`);
  expect((await api.get('/', { who: 'ada' })).body.who).toBe('ada');
  expect((await api.get('/', undefined, { who: 'bob' })).body.who).toBe('bob');
});
