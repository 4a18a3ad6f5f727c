import { STATUS_CODES } from 'node:http';
import { MortiseError, type ErrorDetails, type ErrorKind } from '@mortise/modules';
import type { FastifyError, FastifyReply } from 'fastify';

/** An RFC 9457 problem document. Programs should act on `code`, which is stable. */
export interface Problem extends ErrorDetails {
  readonly status: number;
  readonly title: string;
  readonly code: string;
  readonly detail: string;
}

const statuses: Record<ErrorKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  declined: 402,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  limit: 429,
  setup: 500,
  unavailable: 503,
};

const notJson = {
  code: 'malformed-json',
  detail: 'The body is not valid JSON, or has a key such as __proto__.',
};

const fastifyProblems: Readonly<Record<string, Pick<Problem, 'code' | 'detail'>>> = {
  FST_ERR_CTP_INVALID_JSON_BODY: notJson,
  FST_ERR_CTP_EMPTY_JSON_BODY: notJson,
  FST_ERR_CTP_BODY_TOO_LARGE: { code: 'body-too-large', detail: 'The body is too large.' },
  FST_ERR_CTP_INVALID_MEDIA_TYPE: {
    code: 'unsupported-media-type',
    detail: 'This route does not take that Content-Type.',
  },
};

/** What to tell the caller about an error. An unexpected error becomes a 500 that reveals nothing. */
export function problemOf(error: unknown): Problem {
  if (MortiseError.is(error) && error.kind !== 'setup') {
    return problem(statuses[error.kind], {
      ...error.details,
      code: error.code,
      detail: error.message,
    });
  }
  if (isClientError(error)) {
    const general = { code: 'invalid-request', detail: error.message };
    return problem(error.statusCode, fastifyProblems[error.code] ?? general);
  }
  const detail = 'Something went wrong on our side. It has been logged.';
  return problem(500, { code: 'internal-error', detail });
}

export function setRetryAfter(reply: FastifyReply, { status, retryAfter }: Problem): void {
  if (typeof retryAfter === 'number') reply.header('retry-after', retryAfter);
  else if (status === 503) reply.header('retry-after', 1);
}

export function sendProblem(reply: FastifyReply, error: unknown): FastifyReply {
  const document = problemOf(error);
  return reply
    .code(document.status)
    .type('application/problem+json')
    .send(JSON.stringify(document));
}

function problem(status: number, facts: Pick<Problem, 'code' | 'detail'>): Problem {
  return { status, title: STATUS_CODES[status] ?? 'Error', ...facts };
}

function isClientError(error: unknown): error is FastifyError & { statusCode: number } {
  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 0;
  return status >= 400 && status < 500;
}
