import type { Answer } from '@mortise/testing';
import { expect } from 'vitest';

/** The body of an answer that must be a success. */
export async function ok(answer: Answer | Promise<Answer>): Promise<unknown> {
  const { status, body } = await answer;
  expect(status, JSON.stringify(body)).toBeLessThan(300);
  return body;
}

/** The error code of an answer. A success has none. */
export async function codeOf(answer: Answer | Promise<Answer>): Promise<unknown> {
  const { body } = await answer;
  return body instanceof Object && 'code' in body ? body.code : undefined;
}
