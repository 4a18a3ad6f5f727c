import { expect, it } from 'vitest';
import { refuseUnfitText } from './unfit-text.js';

const check = (password) => () => refuseUnfitText({ url: '/', body: { user: [{ password }] } });

it('refuses a pile of accents anywhere in a body, and takes any real script', () => {
  expect(check(`a${'\u0301\u0323'.repeat(32)}`)).toThrow('64 accents in a row');
  expect(check('\u0301\uff9e'.repeat(32))).toThrow('64 accents in a row');
  expect(check('हिन्दी ที่นี่ Vie\u0323\u0302t ｶﾞｷﾞ'.repeat(100))).not.toThrow();
});
