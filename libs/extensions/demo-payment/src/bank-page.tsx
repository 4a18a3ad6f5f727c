import { MortiseError } from '@mortise/modules';
import { formatMoney } from '@mortise/money';
import type { PaymentRequest } from '@mortise/payment-method';
import type { Routes } from '@mortise/web-core';
import type { VNode } from 'preact';
import { render } from 'preact-render-to-string';
import type { TestBank } from './test-bank.js';

export function createBankPage({ bank }: { readonly bank: TestBank }): Routes {
  function requestOf(id: string): PaymentRequest {
    const payment = bank.payments.get(id);
    if (payment) return payment.request;
    throw new MortiseError(
      'not-found',
      'route-not-found',
      'The test bank forgets its payments when the shop restarts.',
    );
  }

  return {
    register(scope) {
      // The buttons say all in their addresses, so the form's body is not read.
      scope.addContentTypeParser(
        'application/x-www-form-urlencoded',
        { parseAs: 'string' },
        (_request, _body, done) => done(null),
      );

      scope.get<{ Params: { id: string } }>('/test-bank/:id', ({ params }, reply) =>
        reply
          .type('text/html; charset=utf-8')
          .send(`<!doctype html>${render(<BankPage {...requestOf(params.id)} />)}`),
      );
      scope.post<{ Params: { id: string; choice: string } }>(
        '/test-bank/:id/:choice',
        ({ params }, reply) => {
          const { returnUrl } = requestOf(params.id);
          bank.decide(params.id, params.choice === 'approve');
          return reply.redirect(returnUrl, 303);
        },
      );
    },
  };
}

function BankPage({ attemptId, saleNumber, amount, cancelUrl }: PaymentRequest): VNode {
  return (
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Test bank</title>
        <link rel="stylesheet" href="/shop.css" />
      </head>
      <body>
        <main>
          <h1>Test bank</h1>
          <p class="alert">This page stands in for a payment provider. No money moves.</p>
          <p>
            Order {saleNumber} asks for <strong>{formatMoney(amount)}</strong>.
          </p>
          <form class="actions" method="post" action={`/test-bank/${attemptId}/approve`}>
            <button>Approve</button>
            <button class="quiet" formAction={`/test-bank/${attemptId}/decline`}>
              Decline
            </button>
            <a class="button quiet" href={cancelUrl}>
              Back to the shop
            </a>
          </form>
        </main>
      </body>
    </html>
  );
}
