import { closeAfter } from '@mortise/testing';
import Fastify from 'fastify';
import { expect, it } from 'vitest';
import { visitorAt } from './index.js';

const form = `<form method="post" action="/order?from=home">
  <input name="name" value="Ann"><input name="gift" type="checkbox" checked><input name="news" type="checkbox">
  <input name="size" type="radio" value="s"><input name="size" type="radio" value="m" checked>
  <select name="colour"><option value="red"><option value="blue" selected></select>
  <textarea name="note">Ring twice</textarea><button name="go" value="yes">Order</button>
</form>`;

/** A site that shows the form, and then what was sent from it. */
async function visitor() {
  const site = closeAfter(Fastify());
  site.addContentTypeParser('*', { parseAs: 'string' }, (_request, body, done) => done(null, body));
  site.get('/', async () => form);
  site.post('/order', ({ body }, reply) =>
    reply.header('set-cookie', `sent=${body}`).redirect('/sent'),
  );
  site.get('/sent', async ({ headers }) => `<main>${headers.cookie.replaceAll('&', ' ')}</main>`);
  return visitorAt(await site.listen({ host: '127.0.0.1', port: 0 }));
}

it('sends what a browser would, keeps the cookie and follows the redirect', async () => {
  expect(await (await visitor()).submit('/', {}, '/order')).toMatchObject({
    path: '/sent',
    text: 'sent=name=Ann gift=on size=m colour=blue note=Ring+twice',
  });
});

it('changes and unticks fields, and fails when a form or a link is missing', async () => {
  const page = await (await visitor()).open('/');
  const sent = await page.submit('/order', { name: 7, gift: undefined });
  expect(sent.text).toContain('name=7 size=m');
  await expect(page.submit('/cancel')).rejects.toThrow('/ has no form to /cancel');
  await expect(page.follow('Help')).rejects.toThrow('/ has no link "Help"');
});
