import type { Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { requireCustomer } from './bearer.js';
import { customer, customerJson } from './customer-json.js';
import { done } from './shapes.js';

export function verificationRoutes(api: Api, needs: ApiNeeds): void {
  const { verification, limits } = needs;
  if (!verification) return;

  api.post(
    '/api/account/email-verification',
    {
      schema: {
        operationId: 'requestEmailVerification',
        summary: "Mails another token, unless the account's address is verified",
        response: { 202: done },
      },
    },
    async (request, reply) => {
      const { customerId } = await requireCustomer(request, needs);
      await limits.count(request, 'verify');
      await verification.sendAgain(customerId);
      reply.code(202);
      return {};
    },
  );

  api.put(
    '/api/account/email-verification',
    {
      schema: {
        operationId: 'verifyEmail',
        summary: "Verifies the account's address with the token that was mailed to it",
        body: z.object({ token: z.string() }),
        response: { 200: customer },
      },
    },
    async (request) => {
      const { customerId } = await requireCustomer(request, needs);
      return customerJson(await verification.verify(customerId, request.body.token));
    },
  );
}
