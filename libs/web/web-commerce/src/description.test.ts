import { expect, it } from 'vitest';
import { editableDescription, typedDescription } from './index.js';

it('gives back what was typed, and keeps markup in it as text', async () => {
  const stored = await typedDescription('# Mug\n\n<b>**Tall**', 'text');
  expect(stored.descriptionHtml).toBe('<h2>Mug</h2>\n<p>&lt;b&gt;<strong>Tall</strong></p>');
  expect((await editableDescription(stored)).text).toBe('# Mug\n\n<b>**Tall**');
  expect(await typedDescription('<u>Jug</u>', 'html')).toEqual({ descriptionHtml: '<u>Jug</u>' });
});

it('turns HTML into text, unless it is too long', async () => {
  const descriptionHtml = '<p><u>A</u> <s>b</s></p><table><tr><td>1</td><td>2</td></tr></table>';
  expect(await editableDescription({ descriptionHtml })).toEqual({
    format: 'text',
    text: 'A ~~b~~\n\n| 1 | 2 |\n| --- | --- |',
    isSimplified: true,
  });
  expect((await editableDescription({ descriptionHtml: '<br>'.repeat(4000) })).format).toBe('html');
});
