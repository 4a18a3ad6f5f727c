import { createHmac } from 'node:crypto';
import type Stripe from 'stripe';
import { chargedBackOf, type Dispute, type Payment, type Refund } from '../books.js';
import { Provider, type Clock, type Notification, type Reply, type Request } from '../provider.js';
import * as objects from './objects.js';
import * as parameters from './parameters.js';
import { Refusal } from './refusal.js';
import { paymentFor } from './session-rules.js';

const DAY_MS = 86_400_000;
const credentials = { secretKey: 'sk_test_fake', webhookSecret: 'whsec_fake' };
const { read } = parameters;

/** What a restricted key needs for each part of the API. */
const resources: Readonly<Record<string, string>> = {
  checkout: 'checkout_session',
  payment_intents: 'payment_intent',
  refunds: 'charge',
};

class FakeStripe extends Provider {
  /** The permissions that the key lacks, such as `rak_charge_write`. */
  readonly withheld = new Set<string>();
  isKeyRevoked = false;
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
    try {
      this.#authorise(request);
      for (const payment of this.payments) if (payment.expiresAt <= this.now) this.#expire(payment);
      return this.#once(request);
    } catch (error) {
      if (error instanceof Refusal) return error.reply;
      throw error;
    }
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
    if (refund) {
      const change = refund.state === 'failed' ? 'failed' : isUpdate ? 'updated' : 'created';
      this.#send(`refund.${change}`, objects.refundJson(payment, refund));
      if (!isUpdate) this.#send('charge.refunded', objects.chargeJson(payment));
      return;
    }
    const cleared = payment.state === 'failed' ? 'async_payment_failed' : 'async_payment_succeeded';
    const ending = payment.state === 'expired' ? 'expired' : isUpdate ? cleared : 'completed';
    this.#send(`checkout.session.${ending}`, objects.sessionJson(payment, this.url));
  }

  protected announceDispute(payment: Payment, dispute: Dispute, isUpdate: boolean): void {
    const json = objects.disputeJson(payment, dispute);
    const isClosed = dispute.state !== 'inquiry' && dispute.state !== 'open';
    this.#send(`charge.dispute.${isClosed ? 'closed' : isUpdate ? 'updated' : 'created'}`, json);
    if (dispute.state === 'open') this.#send('charge.dispute.funds_withdrawn', json);
    if (dispute.state === 'won') this.#send('charge.dispute.funds_reinstated', json);
  }

  #send<Type extends Stripe.Event['type']>(type: Type, object: objects.CarriedBy<Type>): void {
    const envelope: Pick<Stripe.Event, 'id' | 'object' | 'created' | 'livemode'> = {
      ...{ id: this.nextId('evt_'), object: 'event' },
      ...{ created: objects.secondsOf(this.now), livemode: false },
    };
    this.emit({ ...envelope, type, data: { object } });
  }

  #authorise({ method, path, query, headers }: Request): void {
    if (this.isKeyRevoked || headers.authorization !== `Bearer ${credentials.secretKey}`)
      throw new Refusal('Invalid API Key provided: sk_test_****fake', { status: 401 });
    const missing = [
      `rak_${resources[path.split('/')[2] ?? '']}_${method === 'GET' ? 'read' : 'write'}`,
      ...query.getAll('expand[0]').map((expanded) => `rak_${expanded}_read`),
    ].find((permission) => this.withheld.has(permission));
    if (missing)
      throw new Refusal(`The key 'rk_test_****fake' lacks the '${missing}' permission.`, {
        status: 403,
      });
  }

  /** The first answer to a key is replayed as it was. Nothing is kept of a request that was refused. */
  #once(request: Request): Reply {
    const { method, path, body, headers } = request;
    const key = method === 'POST' ? headers['idempotency-key']?.toString() : undefined;
    if (key && key.length > 255) throw new Refusal('The idempotency key is too long.');
    const earlier = key ? this.#replays.get(key) : undefined;
    if (earlier && earlier.at > this.now - DAY_MS) {
      if (earlier.request === path + body) return earlier.reply;
      throw new Refusal('The key was used with other parameters.', { type: 'idempotency_error' });
    }
    const reply = { status: 200, answer: this.#act(request) };
    if (key) this.#replays.set(key, { request: path + body, reply, at: this.now });
    return reply;
  }

  #act({ method, path, query, body }: Request): object {
    const form = method === 'POST' ? new URLSearchParams(body) : query;
    const [, id = '\0'] = /\/((?:cs_|pi_|RE)\w+)/.exec(path) ?? [];
    switch (`${method} ${path.replace(id, ':id')}`) {
      case 'POST /v1/checkout/sessions': {
        const params = read(parameters.sessionParams, form);
        if (params.line_items.length > 1 && this.happens('refuse-lines'))
          throw new Refusal('Invalid line item.', { param: 'line_items[1]' });
        const payment = paymentFor(this.nextId('cs_'), params, this.now);
        this.payments.push(payment);
        return objects.sessionJson(payment, this.url);
      }
      case 'GET /v1/checkout/sessions/:id': {
        const { expand } = read(parameters.lookUpParams, form);
        return objects.sessionJson(this.#find(id, 'cs_'), this.url, expand !== undefined);
      }
      case 'POST /v1/checkout/sessions/:id/expire': {
        read(parameters.noParams, form);
        const payment = this.#find(id, 'cs_');
        if (!this.#expire(payment)) throw new Refusal('Only an open session can be expired.');
        return objects.sessionJson(payment, this.url);
      }
      case 'GET /v1/payment_intents/:id':
        return objects.intentJson(this.#find(id, 'pi_'));
      case 'GET /v1/refunds/:id':
        return this.#refundsOf(this.#find(id, 'RE')).find((refund) => refund.id === id) ?? {};
      case 'GET /v1/refunds':
        return this.#listRefunds(form);
      case 'POST /v1/refunds':
        return this.#refund(form);
      default:
        throw new Refusal('No such route.', { status: 404 });
    }
  }

  /** The payment that an id belongs to, if it is an id of the right kind. */
  #find(id: string, prefix: string): Payment {
    const payment = this.payments.find((one) =>
      [one.id, objects.intentIdOf(one), ...one.refunds.map((refund) => refund.id)].includes(id),
    );
    if (payment && id.startsWith(prefix)) return payment;
    throw new Refusal(`No such object: '${id}'`, { status: 404, code: 'resource_missing' });
  }

  /** Newest first, as Stripe lists them. */
  #refundsOf(payment: Payment): objects.RefundJson[] {
    return payment.refunds.map((refund) => objects.refundJson(payment, refund)).reverse();
  }

  #listRefunds(form: URLSearchParams): Stripe.ApiList<objects.RefundJson> {
    const { payment_intent, limit = 10, starting_after } = read(parameters.refundListParams, form);
    const all = this.#refundsOf(this.#find(payment_intent, 'pi_'));
    const rest = all.slice(all.findIndex(({ id }) => id === starting_after) + 1);
    return {
      object: 'list',
      url: '/v1/refunds',
      has_more: rest.length > limit,
      data: rest.slice(0, limit),
    };
  }

  #refund(form: URLSearchParams): objects.RefundJson {
    const params = read(parameters.refundParams, form);
    const payment = this.#find(params.payment_intent, 'pi_');
    const [left, label] = [this.refundable(payment), params.metadata?.mortise_refund];
    const { amount = left } = params;
    if (!this.refuses(payment, amount, label))
      return objects.refundJson(payment, this.refund(payment, amount, label));
    if (chargedBackOf(payment) > 0)
      throw new Refusal('The charge has been charged back.', { code: 'charge_disputed' });
    throw amount > left
      ? new Refusal('The refund is more than is left of the charge.', { param: 'amount' })
      : new Refusal('The charge cannot be refunded.', { code: 'charge_not_refundable' });
  }

  #expire(payment: Payment): boolean {
    if (payment.state !== 'open') return false;
    payment.state = 'expired';
    this.announce(payment, undefined, false);
    return true;
  }
}

/** Starts a fake of the parts of Stripe that hosted Checkout uses. */
export function startFakeStripe(clock?: Clock): Promise<FakeStripe> {
  return new FakeStripe(clock).listen();
}
