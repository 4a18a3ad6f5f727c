import { expect, it } from 'vitest';
import { addressOf } from './tls.js';

it.each(['', '&uselibpqcompat=true'])('names an unknown sslmode%s', (more) => {
  expect(() => addressOf(`postgres://localhost/shop?sslmode=requre${more}`)).toThrow(
    /unknown sslmode "requre".*verify-full/,
  );
});
