import { expect, it } from 'vitest';
import { htmlOf } from './markdown.js';

it('keeps line breaks, and puts headings below the title', async () => {
  expect(await htmlOf('# A\n## B\nStreet 1\nTown')).toBe(
    '<h2>A</h2>\n<h3>B</h3>\n<p>Street 1<br>\nTown</p>\n',
  );
});

it.each([
  '<script>alert(1)</script>',
  '<a href="/x" onclick="x()">a</a>',
  '[a](javascript:alert(1))',
  '[a](JaVa&#115;cript:alert(1))',
  '<vbscript:x>',
  '[a](ms-word:ofe)',
  '![a](data:image/png;base64,AAAA)',
  '[a][b]\n\n[b]: file:///notes.txt',
])('leaves %j as text', async (text) => {
  expect((await htmlOf(text)).replace(/<\/?p>/g, '')).not.toContain('<');
});

it.each(['https://example.com/a', '/pages/terms', '#top', 'mailto:a@example.com', 'tel:+4930123'])(
  'links to %s',
  async (url) => expect(await htmlOf(`[a](${url})`)).toContain(`<a href="${url}">`),
);

it("gives links the reader's prefix, and leaves pictures alone", async () => {
  const html = await htmlOf('- [Terms](/pages/terms) ![](/media/a.png)', (path) => `/de${path}`);
  expect(html.match(/(?<=(href|src)=")[^"]+/g)).toEqual(['/de/pages/terms', '/media/a.png']);
});
