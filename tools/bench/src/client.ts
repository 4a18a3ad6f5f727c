import { Pool } from 'undici';

export interface Answer<Body> {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: Body;
}

/** An object is sent as JSON, and any answer but a page is read as JSON. The answer's type is the caller's word, which it goes on to check. */
export type Send = <Body>(
  method: 'GET' | 'POST' | 'PUT',
  path: string,
  body?: object | string,
  headers?: Readonly<Record<string, string>>,
) => Promise<Answer<Body>>;

/** On undici's lowest interface, since the load shares the machine with what it measures. */
export function clientOf(port: number): Send {
  const pool = new Pool(`http://127.0.0.1:${port}`);
  return (method, path, body, given) =>
    new Promise<Answer<string>>((resolve, reject) => {
      const chunks: Buffer[] = [];
      let head: Omit<Answer<string>, 'body'> = { status: 0, headers: {} };
      const isJson = typeof body === 'object';
      pool.dispatch(
        {
          ...{ method, path, body: isJson ? JSON.stringify(body) : (body ?? null) },
          headers: { ...(isJson && { 'content-type': 'application/json' }), ...given },
        },
        {
          onRequestStart: () => undefined,
          onResponseStart: (_, status, headers) => void (head = { status, headers }),
          onResponseData: (_, chunk) => void chunks.push(chunk),
          onResponseEnd: () => resolve({ ...head, body: Buffer.concat(chunks).toString() }),
          onResponseError: (_, error) => reject(error),
        },
      );
    }).then((answer) => {
      const isPage = String(answer.headers['content-type']).startsWith('text/html');
      return { ...answer, body: (isPage ? answer.body : JSON.parse(answer.body)) as never };
    });
}

/** Only an answer that is right counts as work done. */
export function check(isRight: unknown, answer: unknown): asserts isRight {
  if (!isRight) throw new Error(`Wrong answer: ${JSON.stringify(answer).slice(0, 500)}`);
}
