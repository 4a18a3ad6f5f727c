import { parseFields } from '@mortise/fields';
import { h } from 'preact';
import { expect, it } from 'vitest';
import { DeclaredField, FilledFields, Form } from '../index.js';
import { page, pages, serving } from '../site.fixture.js';

const declared = [
  { name: 'phone', label: 'Phone', maxLength: 5, autocomplete: 'tel', required: true },
  { name: 'story', label: 'Story', maxLength: 50, multiline: true },
  { name: 'font', label: 'Font', maxLength: 9, choices: ['Plain', 'Script'] },
  { name: 'pin', label: 'PIN', maxLength: 9, secret: true, required: true },
];

async function shown(body, path = '/') {
  const show = () => page(body);
  const check = ({ form }) =>
    parseFields(declared, Object.fromEntries(declared.map(({ name }) => [name, form.raw(name)])));
  const { visitor } = await serving([
    pages((site) => {
      site.page('/', show);
      site.action('/', check, show);
    }),
  ]);
  return visitor.open(path);
}

const form = (props) =>
  h(Form, { action: '/' }, ...declared.map((field) => h(DeclaredField, { field, ...props })));

it('gives each declared field its kind of control, and says which are optional', async () => {
  const { html, text } = await shown(form(), '/?locale=de');
  expect(html).toMatch(/<input[^>]*name="phone" required autocomplete="tel" type="tel"/);
  expect(html).toMatch(/<textarea[^>]*name="story".*<select[^>]*name="font"/);
  expect(text).toBe('PhoneStory (optional)Font (optional)PlainScriptPIN');
  expect((await shown(form({ mayStayBlank: true }))).html).not.toContain('required');
});

it('keeps what was typed after a refusal, but never a secret', async () => {
  const typed = { phone: '123456', story: 'a\nb', font: 'Script' };
  const again = await (await shown(form())).submit('/', { ...typed, pin: 'QX7-QX7' });
  expect(again.fields).toEqual({ ...typed, pin: '' });
  expect(again.html).not.toContain('QX7');
  expect(again.html).toMatch(/name="phone"[^>]*aria-invalid.*Use at most 5 characters/);
});

it('shows filled fields as text under their labels, and nothing if there are none', async () => {
  const of = { fields: { story: '<b>a</b>\nb', old: 'x' }, fieldLabels: { story: '<i>Story' } };
  expect((await shown(h(FilledFields, { of }))).html).toContain(
    '<div><span>&lt;i>Story:</span> <bdi>&lt;b>a&lt;/b>\nb</bdi></div><div><span>old:</span>',
  );
  expect((await shown(h(FilledFields, { of: {} }))).html).not.toContain('filled');
});
