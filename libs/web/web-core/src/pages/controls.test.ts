import { MortiseError } from '@mortise/modules';
import { h } from 'preact';
import { expect, it } from 'vitest';
import { Check, CurrencyField, Fact, Field, Form, Pager, Select } from '../index.js';
import { page, pages, serving } from '../site.fixture.js';

async function profileForm() {
  const show = () =>
    page(
      h(
        Form,
        { action: '/', hidden: { version: 7 } },
        h(Field, { name: 'name', label: 'Name', value: 'Ada', hint: 'As on your passport.' }),
        h(Field, { name: 'password', label: 'Password', type: 'password', value: 'stored' }),
        h(Field, { name: 'age', label: 'Age', type: 'count', value: 0 }),
        h(Field, { name: 'story', label: 'Story', type: 'lines', value: 'a\nb\nc\nd' }),
        h(Select, {
          name: 'size',
          label: 'Size',
          value: 'm',
          options: ['s', 'm', 'l'].map((size) => [size, size]),
        }),
        h(Check, { name: 'news', label: 'News', checked: true }),
      ),
    );
  const refuse = () => {
    throw new MortiseError('invalid', 'invalid-field', 'No.', { fields: { name: 'Too short.' } });
  };
  const { visitor } = await serving([
    pages((site) => {
      site.page('/', show);
      site.action('/', refuse, show);
    }),
  ]);
  return visitor.open('/');
}

it('shows stored values, but no password, each with its label and hint', async () => {
  const { fields, html } = await profileForm();
  expect(fields).toEqual({
    version: '7',
    name: 'Ada',
    password: '',
    age: '0',
    story: 'a\nb\nc\nd',
    size: 'm',
    news: 'on',
  });
  expect(html).toMatch(
    /<label for="field-name">Name<.*aria-describedby="field-name-note".*id="field-name-note"[^>]*>As on your passport/,
  );
  expect(html).toMatch(/name="age" type="number" min="0".*rows="5"/);
  expect(html).not.toContain('aria-invalid');
});

it('keeps what was typed after a refusal, but no password, and marks the faulty field', async () => {
  const typed = { name: ' A', age: '36', story: 'Once.', size: 'l', news: '' };
  const { status, fields, html, text } = await (
    await profileForm()
  ).submit('/', { ...typed, password: 'secret' });
  expect([status, fields]).toEqual([400, { ...typed, version: '7', password: '' }]);
  expect(html.match(/name="\w+"(?= aria-invalid="true")/g)).toEqual(['name="name"']);
  expect(text).toMatch(/^NameToo short\.Password/);
});

it('links to the next and the first page, and keeps the rest of the query', async () => {
  const { visitor } = await serving([
    pages((site) =>
      site.page('/', ({ query }) =>
        page(h(Pager, { nextCursor: query.has('q') && !query.has('cursor') ? 'b' : null })),
      ),
    ),
  ]);
  const first = await visitor.open('/?q=mug');
  const last = await first.follow('Next page');
  expect([first.text, last.path, last.text]).toEqual([
    'Next page',
    '/?q=mug&cursor=b',
    'First page',
  ]);
  expect((await last.follow('First page')).path).toBe('/?q=mug');
  expect((await visitor.open('/')).html).not.toContain('<nav');
  expect((await visitor.open('/?q=mug&locale=de')).text).toBe('Nächste Seite');
});

it('shows a fact as a term and its description', async () => {
  const { visitor } = await serving([
    pages((site) =>
      site.page('/', () => page(h(Fact, { label: 'Weight', kind: 'ruled' }, '2 kg'))),
    ),
  ]);
  expect((await visitor.open('/')).html).toContain(
    '<div class="ruled"><dt>Weight</dt><dd>2 kg</dd></div>',
  );
});

it("offers a currency only where there is a choice, which a record's former currency also makes", async () => {
  const show = ({ query }) =>
    page(
      h(
        Form,
        { action: '/' },
        h(CurrencyField, { currencies: query.list('all'), value: query.text('own') }),
      ),
    );
  const { visitor } = await serving([pages((site) => site.page('/', show))]);
  const chosen = async (query) => (await visitor.open(`/?${query}`)).fields.currency;
  expect([
    await chosen('all=USD'),
    await chosen('all=USD,JPY'),
    await chosen('all=USD&own=JPY'),
  ]).toEqual([undefined, 'USD', 'JPY']);
});
