import { connect } from '@mortise/database/connect';
import { closeAfter, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { createAnswerStore } from './answer-store.js';
import { httpApiSchema } from './migrations.js';

it.each(databases)('keeps the first answer to a key for a day, on $name', async ({ newUrl }) => {
  const answers = createAnswerStore(closeAfter(await connect(await newUrl(), [httpApiSchema])));
  const answer = { id: 'key', fingerprint: 'f', status: 201, body: '{}', at: 0 };
  await answers.add(answer);
  await answers.add({ ...answer, status: 200 });
  await answers.prune(new Date(86_400_000));
  expect(await answers.find('key')).toEqual(answer);
  await answers.prune(new Date(86_400_001));
  expect(await answers.find('key')).toBeUndefined();
});
