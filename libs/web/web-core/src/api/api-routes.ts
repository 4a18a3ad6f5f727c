import { manyService, type Service } from '@mortise/modules';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** What the caller's role must allow. An admin route that names none is for the role `admin` alone. */
    permission?: string;
    /**
     * For a POST that no transaction may wrap, since it calls a provider or hashes a password. It
     * must be safe to repeat by itself: a repeat runs it again and gets today's answer.
     */
    repeatable?: boolean;
    /**
     * The names of members that are secret, at any depth of a POST's body or answer. Nothing of
     * them is stored with an `Idempotency-Key`: a repeat is not compared by them, and its answer
     * lacks them. So make them optional in the answer's schema.
     */
    secrets?: readonly string[];
  }

  interface FastifyRequest {
    /** Below `/api/admin/`, what else the key's role allows. It is for a route that can make several kinds of change. */
    can?: (permission: string) => boolean;
  }
}

/** A Fastify scope whose routes take their types from their zod schemas. */
export type Api = Parameters<FastifyPluginAsyncZod>[0];

/** A module's JSON routes. Each gets idempotency keys and a place in the OpenAPI document, and below `/api/admin/` needs a key. */
export interface ApiRoutes {
  register(api: Api): void;
}

/** The service through which modules add to the JSON API. */
export const ApiRoutes: Service<ApiRoutes, 'many'> = manyService('ApiRoutes');
