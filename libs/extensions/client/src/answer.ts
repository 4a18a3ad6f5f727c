import type { components } from './openapi.generated.js';

/** The shop's account of a refusal. Act on its `code`. */
export type Problem = components['schemas']['Problem'];

/** An answer that was no success. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly response: Response;
  /** Undefined if the answer came from something in front of the shop, such as a proxy. */
  readonly problem: Problem | undefined;

  constructor(response: Response, body: unknown) {
    const problem = isProblem(body) ? body : undefined;
    super(problem ? `${problem.code}: ${problem.detail}` : `The answer was ${response.status}.`);
    this.response = response;
    this.problem = problem;
  }
}

/** The data of a successful call. It throws a `ProblemError` for any other. */
export async function dataOf<Data>(
  call: Promise<{ readonly data?: Data; readonly error?: unknown; readonly response: Response }>,
): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new ProblemError(response, error);
  // A success has data, unless its route answers with none, and then `Data` says so.
  return data as Data;
}

function isProblem(body: unknown): body is Problem {
  return typeof body === 'object' && body !== null && 'code' in body && 'detail' in body;
}
