import type { Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { bearerOf, requireCustomer } from './bearer.js';
import { ownDetails, session, sessionJson } from './customer-json.js';
import { done } from './shapes.js';

const config = { repeatable: true };
const email = z.string().max(300);
const password = z.string().max(1000);

export function signInRoutes(api: Api, needs: ApiNeeds): void {
  const { signIn, limits } = needs;
  if (!signIn) return;

  api.post(
    '/api/customers',
    {
      config,
      schema: {
        operationId: 'register',
        summary: "Opens an account, which with a company is a business's, and signs in",
        body: ownDetails.partial().extend({ email, password, name: z.string() }),
        response: { 201: session },
      },
    },
    async (request, reply) => {
      await limits.count(request, 'register', request.body.email);
      const opened = await limits.guard(
        request,
        'sign in',
        () => signIn.register(request.body),
        request.body.email,
      );
      reply.code(201);
      return sessionJson(opened);
    },
  );

  api.post(
    '/api/sessions',
    {
      config,
      schema: {
        operationId: 'signIn',
        summary: 'Signs a customer in',
        body: z.object({ email, password }),
        response: { 201: session },
      },
    },
    async (request, reply) => {
      const { body } = request;
      const opened = await limits.guard(
        request,
        'sign in',
        () => signIn.signIn(body.email, body.password),
        body.email,
      );
      reply.code(201);
      return sessionJson(opened);
    },
  );

  api.delete(
    '/api/account/session',
    { schema: { operationId: 'signOut', summary: 'Ends this session', response: { 200: done } } },
    async (request) => {
      await requireCustomer(request, needs);
      await signIn.signOut(bearerOf(request) ?? '');
      return {};
    },
  );

  api.put(
    '/api/account/password',
    {
      schema: {
        operationId: 'changePassword',
        summary: 'Changes the password, ends every session and starts a new one',
        body: z.object({ currentPassword: password, password }),
        response: { 200: session },
      },
    },
    async (request) => {
      const { customerId, details } = await requireCustomer(request, needs);
      const { body } = request;
      return sessionJson(
        await limits.guard(
          request,
          'sign in',
          () => signIn.changePassword(customerId, body.currentPassword, body.password),
          details.email,
        ),
      );
    },
  );

  api.post(
    '/api/password-resets',
    {
      schema: {
        operationId: 'requestPasswordReset',
        summary: 'Mails a token, if there is such an account',
        body: z.object({ email }),
        response: { 202: done },
      },
    },
    async (request, reply) => {
      await limits.count(request, 'reset', request.body.email);
      await signIn.requestReset(request.body.email);
      reply.code(202);
      return {};
    },
  );

  api.put(
    '/api/password-resets',
    {
      schema: {
        operationId: 'resetPassword',
        summary: 'Sets a new password with a mailed token',
        body: z.object({ token: z.string(), password }),
        response: { 200: session },
      },
    },
    async ({ body }) => sessionJson(await signIn.resetPassword(body.token, body.password)),
  );
}
