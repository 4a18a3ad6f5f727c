import { expect, it } from 'vitest';
import { sanitised } from './description.js';

it.each([
  ['<p class="x" onclick="go()">Soft <em>wool</em></p>', '<p>Soft <em>wool</em></p>'],
  ['a<script>go()</script><style>*{}</style><iframe src="/">x</iframe>b', 'ab'],
  ['<a href="javascript:go()">x</a>', '<a rel="nofollow noopener">x</a>'],
  ['<form action="/basket"><button>Buy</button></form>', 'Buy'],
  ['</div></main><b>open', '<b>open</b>'],
])('leaves only the formatting of %s', (html, shown) => expect(sanitised(html).html).toBe(shown));

it('sums a description up in plain words', () => {
  expect(
    sanitised('<p>So<b>ft</b> &amp; warm</p><ul><li>Wool</li></ul><script>x</script>').summary,
  ).toBe('Soft & warm Wool');
  expect(sanitised('word '.repeat(100)).summary).toMatch(/^(word ){31}word…$/);
});

it.each(['<div>', '<b>', '<table><tr><td>', '<ul><li>', '<template>', '<svg>', '<b><p>x</b>'])(
  'shows the text of a description with 10,000 of %s',
  (tags) => {
    const given = `${tags.repeat(10_000)}<script>go()</script>Soft &amp; <i onclick="go()">warm</i> 1 < 2`;
    const { html } = sanitised(given);
    expect(html.slice(-40)).toMatch(/Soft &#x26; warm 1 &#x3C; 2$/);
    expect(html).not.toMatch(/<|go\(/);
  },
);

it('keeps the formatting of a description that is a hundred tags deep', () => {
  expect(sanitised(`${'<div>'.repeat(100)}x`).html).toBe(
    `${'<div>'.repeat(100)}x${'</div>'.repeat(100)}`,
  );
});

it.each([
  ['Oak\r\nOiled\n\n1 < 2\n', 'Oak<br>Oiled<br><br>1 &#x3C; 2'],
  ['<b\n>Oak</b>\nOiled', '<b>Oak</b><br>Oiled'],
  ['<p>Oak\nOiled</p>\n', '<p>Oak\nOiled</p>\n'],
])('keeps the lines of %j, unless it has paragraphs of its own', (given, html) => {
  expect(sanitised(given).html).toBe(html);
});
