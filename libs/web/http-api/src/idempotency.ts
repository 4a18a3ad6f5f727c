import { createHash } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isAdminRoute } from './admin-key.js';
import { createAnswerStore } from './answer-store.js';
import type { Api, ApiNeeds } from './api.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /**
     * The handler may call a payment provider, so no transaction can wrap it. It must be safe to
     * repeat by itself, and a repeat runs it again and gets today's answer.
     */
    callsProvider?: boolean;
  }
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
    const callsProvider = route.config?.callsProvider ?? false;

    route.handler = async function (
      request: FastifyRequest,
      reply: FastifyReply,
    ): Promise<unknown> {
      const id = idOf(request);
      if (id === undefined) return handler.call(this, request, reply);
      const fingerprint = hash(request.body ?? null);

      const answerOnce = async (): Promise<unknown> => {
        const stored = await answers.find(id);
        if (stored && stored.fingerprint !== fingerprint) {
          const message = 'This Idempotency-Key was used for a request with another body.';
          throw new MortiseError('conflict', 'idempotency-key-reused', message);
        }
        if (stored && !callsProvider) {
          reply.code(stored.status).header('idempotent-replayed', 'true');
          return JSON.parse(stored.body);
        }
        const result: unknown = await handler.call(this, request, reply);
        const body = callsProvider ? 'null' : JSON.stringify(result);
        await answers.add({
          id,
          fingerprint,
          status: reply.statusCode,
          body,
          at: clock.now().getTime(),
        });
        return result;
      };

      if (callsProvider) return answerOnce();
      return database.transaction(async () => {
        await database.lock(`idempotency ${id}`);
        return answerOnce();
      });
    };
  });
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
  return hash([routeOptions.url, params, isKnown ? null : ip, key]);
}

function hash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url');
}
