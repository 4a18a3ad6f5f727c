import { expect, it } from 'vitest';
import { MortiseError, messageOf } from './index.js';

it('knows its errors, also those from another copy of the library', () => {
  const foreign = Object.assign(new Error('no'), { name: 'MortiseError' });
  const thrown = [new MortiseError('invalid', 'a', 'b'), foreign, new Error('no'), { ...foreign }];
  expect(thrown.map(MortiseError.is)).toEqual([true, true, false, false]);
});

it('finds the message of anything that is thrown', () => {
  const causes = [new Error('refused on IPv6'), new Error('refused on IPv4')];
  const thrown = [
    new Error('no'),
    7,
    new AggregateError(causes),
    new AggregateError(causes, 'all'),
  ];
  expect(thrown.map(messageOf)).toEqual(['no', '7', 'refused on IPv6; refused on IPv4', 'all']);
});
