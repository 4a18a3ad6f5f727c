import { createHash } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isAdminRoute } from './admin-key.js';
import { ERASED, createAnswerStore, type Answer } from './answer-store.js';
import type { Api } from '@mortise/web-kit';
import type { ApiNeeds } from './api.js';

const repeats = new WeakSet<FastifyRequest>();

/** Whether a `repeatable` route has answered this request's key before. */
export function isRepeat(request: FastifyRequest): boolean {
  return repeats.has(request);
}

/**
 * A POST with an `Idempotency-Key` and its stored answer commit together, so a repeat gets that
 * answer and has no effect, whether it comes at once, on another node or after a crash. A refusal
 * is not stored: it changed nothing, and the key can be used again.
 */
export function honourIdempotencyKeys(api: Api, { database, clock }: ApiNeeds): void {
  const answers = createAnswerStore(database);

  api.addHook('onRoute', (route) => {
    if (route.method !== 'POST') return;
    const { handler } = route;
    const repeatable = route.config?.repeatable ?? false;
    const secrets = route.config?.secrets ?? [];

    route.handler = async function (
      request: FastifyRequest,
      reply: FastifyReply,
    ): Promise<unknown> {
      const id = idOf(request);
      if (id === undefined) return handler.call(this, request, reply);
      // Secrets are left out, because a short one could be guessed from a hash that is this quick.
      const fingerprint = hash([request.body ?? null, request.query], ['password', ...secrets]);

      const answerOnce = async (): Promise<unknown> => {
        const stored = await answers.find(id);
        if (stored?.body === ERASED) {
          const message =
            "This request has been carried out, and its answer has since been erased with a person's data.";
          throw new MortiseError('conflict', 'answer-erased', message);
        }
        if (stored && stored.fingerprint !== fingerprint) {
          const message = 'This Idempotency-Key was used for a request with another body.';
          throw new MortiseError('conflict', 'idempotency-key-reused', message);
        }
        if (stored && !repeatable) return replay(stored, reply);
        if (stored) repeats.add(request);
        const keep = (body: string): Promise<void> =>
          answers.add({
            id,
            fingerprint,
            status: reply.statusCode,
            body,
            at: clock.now().getTime(),
          });
        let result: unknown;
        try {
          result = await handler.call(this, request, reply);
        } catch (error) {
          // This is no refusal: the sale has been placed, and its payment may have been made.
          if (repeatable && MortiseError.is(error) && error.code === 'payment-unconfirmed')
            await keep('null');
          throw error;
        }
        await keep(repeatable ? 'null' : toStore(result, reply, secrets));
        return result;
      };

      if (repeatable) return answerOnce();
      return database.transaction(async () => {
        await database.lock(`idempotency ${id}`);
        return answerOnce();
      });
    };
  });
}

/**
 * A result is kept whole, because erasure finds an answer by ids that the client may not be sent.
 * Beside a secret only what is sent is kept, in case another member was made from the secret.
 */
function toStore(result: unknown, reply: FastifyReply, secrets: readonly string[]): string {
  return jsonWithout(secrets, secrets.length > 0 ? asSent(result, reply) : result);
}

/** What the client is sent, which has only the members that the route's schema names. */
function asSent(result: unknown, reply: FastifyReply): unknown {
  const text = reply.serialize(result);
  return typeof text === 'string' ? JSON.parse(text) : result;
}

function replay({ status, body }: Answer, reply: FastifyReply): unknown {
  reply.code(status).header('idempotent-replayed', 'true');
  try {
    return asSent(JSON.parse(body), reply);
  } catch {
    // An answer from before an upgrade may lack members that the schema now has, so it goes as it is.
    reply.type('application/json');
    return body;
  }
}

function idOf({ headers, routeOptions, params, ip }: FastifyRequest): string | undefined {
  const key = headers['idempotency-key'];
  if (key === undefined) return undefined;
  if (key.length === 0 || key.length > 255) {
    const message = 'An Idempotency-Key must have 1 to 255 characters.';
    throw new MortiseError('invalid', 'invalid-request', message);
  }
  // Two strangers who pick the same key must not be handed the same new basket.
  const isKnown = isAdminRoute(routeOptions.url) || routeOptions.url?.includes(':');
  const session = isAdminRoute(routeOptions.url) ? null : headers.authorization;
  return hash([routeOptions.url, params, isKnown ? null : ip, session, key]);
}

function hash(value: unknown, secrets: readonly string[] = []): string {
  return createHash('sha256').update(jsonWithout(secrets, value)).digest('base64url');
}

function jsonWithout(names: readonly string[], value: unknown): string {
  return JSON.stringify(value, (name, part: unknown) => (names.includes(name) ? undefined : part));
}
