import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { chargedBackOf, type Dispute, type Payment, type Refund } from '../books.js';
import { Provider, type Clock, type Notification, type Reply, type Request } from '../provider.js';
import {
  captureJson,
  disputeJson,
  errorReply,
  orderJson,
  refundJson,
  reversalJson,
  unitsOf,
} from './objects.js';
import { issueIn, malformed, orderRequest } from './order-rules.js';

const HOUR_MS = 3_600_000;
const TOKEN_SECONDS = 31_349;
const credentials = {
  clientId: 'fakeclient',
  clientSecret: 'fakesecret',
  webhookId: 'FAKEWEBHOOK',
};

const amount = z.object({ currency_code: z.string(), value: z.string() });
const refundRequest = z.object({ amount: amount.optional(), custom_id: z.string().optional() });
const verifyRequest = z.object({
  transmission_id: z.string(),
  transmission_sig: z.string(),
  webhook_id: z.string(),
});

/** Either a refusal, or how to show the result as it stands whenever it is asked for. */
type Result = Reply | (() => object);

class FakePaypal extends Provider {
  /** The app may not call the paths that match this. */
  forbidden: RegExp | undefined;
  isSecretRevoked = false;
  readonly #declined = new Set<Payment>();
  readonly #tokens = new Map<string, number>();
  readonly #replays = new Map<string, { show: Result; until: number }>();

  get settings(): Record<string, string> {
    return { ...credentials, baseUrl: this.url };
  }

  revokeTokens(): void {
    this.#tokens.clear();
  }

  /** Takes a payment back, as for a chargeback, with no word of a case. */
  reverse(attemptId: string): void {
    const payment = this.payments.find((one) => one.attemptId === attemptId);
    if (payment?.state !== 'succeeded') return;
    const units = payment.dispute?.amount ?? payment.amount;
    this.#send(
      'PAYMENT.CAPTURE.REVERSED',
      reversalJson(payment, this.nextId('RV'), units, this.url),
    );
  }

  signed(event: string): Notification {
    const id = this.nextId('T');
    const headers = {
      'content-type': 'application/json',
      'paypal-auth-algo': 'SHA256withRSA',
      'paypal-cert-url': `${this.url}/cert`,
      'paypal-transmission-id': id,
      'paypal-transmission-time': this.clock.now().toISOString(),
      'paypal-transmission-sig': signatureOf(id, credentials.webhookId, event),
    };
    return { body: Buffer.from(event), headers };
  }

  protected route(request: Request): Reply {
    const { method, path, body, headers } = request;
    if (path === '/v1/oauth2/token') return this.#grant(request);
    if ((this.#tokens.get(headers.authorization ?? '') ?? 0) <= this.now) return errorReply(401);
    if (this.forbidden?.test(path)) return errorReply(403, 'PERMISSION_DENIED');
    if (path === '/v1/notifications/verify-webhook-signature') return verify(body);

    // Unlike Stripe, a replay gives the latest state.
    const key = headers['paypal-request-id']
      ? `${path} ${String(headers['paypal-request-id'])}`
      : '';
    const earlier = this.#replays.get(key);
    const isReplay = earlier !== undefined && earlier.until > this.now;
    const result = isReplay ? earlier.show : this.#act(request);
    // PayPal does not say whether it replays a declined capture, so the fake assumes the worse.
    const isKept =
      typeof result === 'function' ||
      (path.endsWith('/capture') && result.status === 422 && this.#isDeclined(path));
    if (key && !isReplay && isKept)
      this.#replays.set(key, {
        show: result,
        until: this.now + (path.endsWith('/refund') ? 45 * 24 : 6) * HOUR_MS,
      });
    if (typeof result !== 'function') return result;

    const full = result();
    const isMinimal = method === 'POST' && headers.prefer !== 'return=representation';
    const answer = isMinimal
      ? Object.fromEntries(
          Object.entries(full).filter(([name]) => /^(id|status|links)$/.test(name)),
        )
      : full;
    return { status: method === 'POST' && !isReplay ? 201 : 200, answer };
  }

  protected override awaitsShopper(payment: Payment): boolean {
    return payment.state === 'open' || this.#declined.has(payment);
  }

  protected shopperPays(payment: Payment): void {
    this.#declined.delete(payment);
    payment.state = 'approved';
    this.#send('CHECKOUT.ORDER.APPROVED', orderJson(payment, this.url));
  }

  protected announce(payment: Payment, refund: Refund | undefined): void {
    if (refund) {
      const type = {
        succeeded: 'CAPTURE.REFUNDED',
        pending: 'REFUND.PENDING',
        requires_action: 'REFUND.PENDING',
        failed: 'REFUND.FAILED',
      }[refund.state];
      return this.#send(`PAYMENT.${type}`, refundJson(payment, refund, this.url));
    }
    const ending =
      payment.state === 'succeeded'
        ? 'COMPLETED'
        : payment.state === 'pending'
          ? 'PENDING'
          : 'DECLINED';
    this.#send(`PAYMENT.CAPTURE.${ending}`, captureJson(payment));
  }

  protected announceDispute(payment: Payment, dispute: Dispute, isUpdate: boolean): void {
    const isClosed = dispute.state !== 'inquiry' && dispute.state !== 'open';
    const change = isClosed ? 'RESOLVED' : isUpdate ? 'UPDATED' : 'CREATED';
    this.#send(`CUSTOMER.DISPUTE.${change}`, disputeJson(payment, dispute, this.now));
  }

  #send(event_type: string, resource: object): void {
    const create_time = this.clock.now().toISOString();
    this.emit({ id: this.nextId('WH-'), event_version: '1.0', create_time, event_type, resource });
  }

  #isDeclined(path: string): boolean {
    return [...this.#declined].some(({ id }) => path.includes(id));
  }

  #grant({ headers, body }: Request): Reply {
    const expected = `Basic ${btoa(`${credentials.clientId}:${credentials.clientSecret}`)}`;
    if (
      this.isSecretRevoked ||
      headers.authorization !== expected ||
      body !== 'grant_type=client_credentials'
    )
      return { status: 401, answer: { error: 'invalid_client' } };
    const access_token = this.nextId('token');
    this.#tokens.set(`Bearer ${access_token}`, this.now + TOKEN_SECONDS * 1000);
    return {
      status: 200,
      answer: { access_token, token_type: 'Bearer', expires_in: TOKEN_SECONDS },
    };
  }

  #act({ method, path, body }: Request): Result {
    const [, kind, id = '', action = ''] =
      /^\/v2\/\w+\/(\w+)(?:\/(\w+))?(?:\/(\w+))?$/.exec(path) ?? [];
    const route = `${method} ${kind} ${action}`.trim();
    if (route === 'POST orders') return this.#open(body);

    const payment = this.payments.find((one) =>
      [one.id, `C${one.id}`, ...one.refunds.map((refund) => refund.id)].includes(id),
    );
    const isCaptured = payment?.state !== 'open' && payment?.state !== 'approved';
    if (!payment || (!isCaptured && payment.expiresAt <= this.now))
      return errorReply(404, 'INVALID_RESOURCE_ID');
    const refund = payment.refunds.find((one) => one.id === id);
    const showOrder = (): object => orderJson(payment, this.url);

    if (route === 'GET orders') return showOrder;
    if (route === 'GET captures') return () => captureJson(payment);
    if (route === 'GET refunds' && refund) return () => refundJson(payment, refund, this.url);
    if (route === 'POST captures refund') return this.#refund(payment, body);
    if (route !== 'POST orders capture') return errorReply(404, 'INVALID_RESOURCE_ID');
    if (payment.state !== 'approved')
      return errorReply(422, isCaptured ? 'ORDER_ALREADY_CAPTURED' : 'ORDER_NOT_APPROVED');
    if (this.happens('refuse-address')) return errorReply(422, 'SHIPPING_ADDRESS_INVALID');
    if (this.happens('refuse-capture')) return errorReply(422, 'TRANSACTION_REFUSED');
    if (this.happens('ask-payer')) {
      payment.state = 'open';
      return errorReply(422, 'PAYER_ACTION_REQUIRED');
    }
    // The order stays approved, and is declined again until the shopper has chosen another source.
    if (this.happens('decline')) this.#declined.add(payment);
    if (this.#declined.has(payment)) return errorReply(422, 'INSTRUMENT_DECLINED');
    this.charge(payment);
    return showOrder;
  }

  #open(body: string): Result {
    const { data: order, error } = orderRequest.safeParse(JSON.parse(body));
    if (error) return malformed(error);
    const {
      purchase_units: [unit],
      payment_source,
    } = order;
    const issue = issueIn(order);
    if (issue) return errorReply(422, issue);
    if (unit.shipping && this.happens('refuse-address'))
      return errorReply(422, 'SHIPPING_ADDRESS_INVALID');
    if (unit.items && this.happens('refuse-lines')) return errorReply(422, 'ITEM_TOTAL_MISMATCH');
    const { return_url: returnUrl, cancel_url: cancelUrl } =
      payment_source.paypal.experience_context;
    const payment: Payment = {
      ...{ returnUrl, cancelUrl, state: 'open', refunds: [] },
      id: this.nextId('O'),
      attemptId: unit.custom_id,
      amount: unitsOf(unit.amount) ?? 0,
      currency: unit.amount.currency_code,
      expiresAt: this.now + 6 * HOUR_MS,
    };
    this.payments.push(payment);
    return () => orderJson(payment, this.url);
  }

  #refund(payment: Payment, body: string): Result {
    const request = refundRequest.parse(JSON.parse(body));
    const left = this.refundable(payment);
    const units = request.amount ? unitsOf(request.amount) : left;
    if (payment.state === 'pending') return errorReply(422, 'PENDING_CAPTURE');
    if (units === undefined) return errorReply(422, 'DECIMAL_PRECISION');
    if (this.refuses(payment, units, request.custom_id)) {
      if (chargedBackOf(payment) > 0)
        return errorReply(422, 'REFUND_NOT_PERMITTED_DUE_TO_CHARGEBACK');
      if (units <= left) return errorReply(422, 'REFUND_NOT_ALLOWED');
      return errorReply(422, left === 0 ? 'CAPTURE_FULLY_REFUNDED' : 'REFUND_AMOUNT_EXCEEDED');
    }
    const refund = this.refund(payment, units, request.custom_id);
    return () => refundJson(payment, refund, this.url);
  }
}

function signatureOf(transmissionId: string, webhookId: string, event: string): string {
  return `s${createHmac('sha256', 'fake').update(`${transmissionId}|${webhookId}|${event}`).digest('base64')}`;
}

/** As at PayPal, the signature is over the event's exact bytes, and a failure is answered 200. */
function verify(body: string): Reply {
  const { transmission_id, transmission_sig, webhook_id } = verifyRequest.parse(JSON.parse(body));
  const event = /"webhook_event":(.*)\}$/s.exec(body)?.[1] ?? '';
  const isGenuine = transmission_sig === signatureOf(transmission_id, webhook_id, event);
  return { status: 200, answer: { verification_status: isGenuine ? 'SUCCESS' : 'FAILURE' } };
}

/** Starts a fake of PayPal's Orders, Payments and webhook verification. */
export function startFakePaypal(clock?: Clock): Promise<FakePaypal> {
  return new FakePaypal(clock).listen();
}
