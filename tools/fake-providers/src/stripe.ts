import { createHmac } from 'node:crypto';
import {
  Provider,
  type Clock,
  type Notification,
  type Payment,
  type Refund,
  type Reply,
  type Request,
} from './provider.js';

const HOUR_MS = 3_600_000;
const credentials = { secretKey: 'sk_test_fake', webhookSecret: 'whsec_fake' };

const ok = (answer: object): Reply => ({ status: 200, answer });
const refusal = (message: string, status = 400, type = 'invalid_request_error'): Reply => ({
  status,
  answer: { error: { type, message } },
});

class FakeStripe extends Provider {
  readonly #replays = new Map<string, { request: string; reply: Reply; at: number }>();

  get settings(): Record<string, string> {
    return { ...credentials, baseUrl: this.url };
  }

  signed(event: string): Notification {
    const time = Math.floor(this.now / 1000);
    const signature = createHmac('sha256', credentials.webhookSecret)
      .update(`${time}.${event}`)
      .digest('hex');
    return {
      body: Buffer.from(event),
      headers: {
        'content-type': 'application/json',
        'stripe-signature': `t=${time},v1=${signature}`,
      },
    };
  }

  protected route(request: Request): Reply {
    const { method, path, body, headers } = request;
    if (headers.authorization !== `Bearer ${credentials.secretKey}`)
      return refusal('Invalid API key.', 401);
    for (const payment of this.payments) if (payment.expiresAt <= this.now) this.#expire(payment);

    const key = method === 'POST' ? String(headers['idempotency-key']) : '';
    const earlier = this.#replays.get(key);
    if (earlier && earlier.at > this.now - 24 * HOUR_MS) {
      return earlier.request === path + body
        ? earlier.reply
        : refusal('The key was used with other parameters.', 400, 'idempotency_error');
    }
    const reply = this.#act(request);
    // The first answer is replayed as it was. Nothing is kept of a request that failed validation.
    if (key && reply.status === 200)
      this.#replays.set(key, { request: path + body, reply, at: this.now });
    return reply;
  }

  protected shopperPays(payment: Payment): void {
    // A declined card leaves the session open for another. Only a delayed method fails for good.
    if (!this.happens('decline')) return this.charge(payment);
    for (const state of ['pending', 'failed'] as const) {
      payment.state = state;
      this.announce(payment, undefined, state === 'failed');
    }
  }

  protected announce(payment: Payment, refund: Refund | undefined, isUpdate: boolean): void {
    const send = (type: string, object: object): void =>
      this.emit({ id: this.nextId('evt_'), object: 'event', type, data: { object } });
    if (refund) {
      send(
        `refund.${refund.state === 'failed' ? 'failed' : isUpdate ? 'updated' : 'created'}`,
        refundJson(payment, refund),
      );
      if (!isUpdate)
        send('charge.refunded', { object: 'charge', payment_intent: intentIdOf(payment) });
    } else {
      const ending =
        payment.state === 'expired'
          ? 'expired'
          : isUpdate
            ? `async_payment_${payment.state}`
            : 'completed';
      send(`checkout.session.${ending}`, this.#sessionJson(payment));
    }
  }

  #act({ method, path, query, body }: Request): Reply {
    const form = method === 'POST' ? new URLSearchParams(body) : query;
    const [, id] = /\/((?:cs_|pi_|RE)\w+)/.exec(path) ?? [];
    const wanted = id ?? form.get('payment_intent');
    const payment = this.payments.find((one) =>
      [one.id, intentIdOf(one), ...one.refunds.map((refund) => refund.id)].includes(wanted ?? ''),
    );
    const route = `${method} ${path.replace(id ?? '\0', ':id')}`;
    if (route === 'POST /v1/checkout/sessions') return this.#open(form);
    if (!payment) return refusal('No such object.', 404);

    switch (route) {
      case 'GET /v1/checkout/sessions/:id':
        return ok(this.#sessionJson(payment, form.get('expand[0]') === 'payment_intent'));
      case 'POST /v1/checkout/sessions/:id/expire':
        return this.#expire(payment)
          ? ok(this.#sessionJson(payment))
          : refusal('Only an open session can be expired.');
      case 'GET /v1/payment_intents/:id':
        return ok(intentJson(payment));
      case 'GET /v1/refunds/:id': {
        const refund = payment.refunds.find((one) => one.id === id);
        return refund ? ok(refundJson(payment, refund)) : refusal('No such refund.', 404);
      }
      case 'GET /v1/refunds':
        return ok({
          object: 'list',
          has_more: false,
          data: payment.refunds.map((refund) => refundJson(payment, refund)),
        });
      case 'POST /v1/refunds': {
        const amount = Number(form.get('amount') ?? this.refundable(payment));
        const label = form.get('metadata[mortise_refund]') ?? undefined;
        if (this.refuses(payment, amount, label)) {
          const isTooLarge = amount > this.refundable(payment);
          return refusal(
            isTooLarge
              ? 'The refund is more than is left of the charge.'
              : 'The charge cannot be refunded.',
          );
        }
        return ok(refundJson(payment, this.refund(payment, amount, label)));
      }
      default:
        return refusal('No such route.', 404);
    }
  }

  #open(form: URLSearchParams): Reply {
    const field = (name: string): string => form.get(name) ?? '';
    const amount = Number(field('line_items[0][price_data][unit_amount]'));
    const currency = field('line_items[0][price_data][currency]');
    const expiresAt = Number(field('expires_at')) * 1000 || this.now + 24 * HOUR_MS;
    if (field('mode') !== 'payment' || !/^[a-z]{3}$/.test(currency) || !field('success_url'))
      return refusal('A parameter is missing.');
    if (!Number.isInteger(amount) || amount < 50) return refusal('The amount is too small.');
    if (expiresAt < this.now + HOUR_MS / 2 || expiresAt > this.now + 24 * HOUR_MS)
      return refusal('expires_at is out of range.');
    if (
      field('metadata[mortise_attempt]') !== field('payment_intent_data[metadata][mortise_attempt]')
    ) {
      return refusal(
        "This fake keeps one attempt id, for the session's metadata and its payment's.",
      );
    }
    const payment: Payment = {
      ...{ amount, currency, expiresAt, state: 'open', refunds: [] },
      id: this.nextId('cs_'),
      attemptId: field('metadata[mortise_attempt]'),
      returnUrl: field('success_url'),
      cancelUrl: field('cancel_url'),
    };
    this.payments.push(payment);
    return ok(this.#sessionJson(payment));
  }

  #expire(payment: Payment): boolean {
    if (payment.state !== 'open') return false;
    payment.state = 'expired';
    this.announce(payment, undefined, false);
    return true;
  }

  #sessionJson(payment: Payment, expanded = false): object {
    const { id, state, amount, currency, attemptId } = payment;
    const isComplete = state !== 'open' && state !== 'expired';
    const intent = expanded ? intentJson(payment) : intentIdOf(payment);
    return {
      id,
      object: 'checkout.session',
      status: isComplete ? 'complete' : state,
      payment_status: state === 'succeeded' ? 'paid' : 'unpaid',
      url: state === 'open' ? `${this.url}/pay/${id}` : null,
      amount_total: amount,
      currency: currency.toLowerCase(),
      metadata: { mortise_attempt: attemptId },
      payment_intent: isComplete ? intent : null,
    };
  }
}

function intentIdOf({ id }: Payment): string {
  return id.replace('cs_', 'pi_');
}

function intentJson(payment: Payment): object {
  const { state, amount, currency, attemptId } = payment;
  return {
    id: intentIdOf(payment),
    object: 'payment_intent',
    status:
      state === 'succeeded'
        ? state
        : state === 'pending'
          ? 'processing'
          : 'requires_payment_method',
    amount_received: state === 'succeeded' ? amount : 0,
    currency: currency.toLowerCase(),
    metadata: { mortise_attempt: attemptId },
  };
}

function refundJson(payment: Payment, { id, amount, state, label }: Refund): object {
  const metadata = label ? { mortise_refund: label } : {};
  return {
    id,
    object: 'refund',
    amount,
    currency: payment.currency.toLowerCase(),
    status: state,
    payment_intent: intentIdOf(payment),
    metadata,
  };
}

/** Starts a fake of the parts of Stripe that hosted Checkout uses. */
export function startFakeStripe(clock?: Clock): Promise<FakeStripe> {
  return new FakeStripe(clock).listen();
}
