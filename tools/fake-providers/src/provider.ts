import { once } from 'node:events';
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { text } from 'node:stream/consumers';
import { chargedBackOf, type Dispute, type Payment, type Refund } from './books.js';

export interface Clock {
  now(): Date;
}

export interface Request {
  readonly method: string;
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export interface Reply {
  readonly status: number;
  readonly answer: object;
}

export interface Notification {
  readonly body: Uint8Array;
  readonly headers: Record<string, string>;
}

type Mishap =
  | 'decline'
  | 'ask-payer'
  | 'refuse-address'
  | 'refuse-lines'
  | 'refuse-capture'
  | 'wrong-amount'
  | 'wrong-currency'
  | 'delay'
  | 'hang'
  | 'lose-answer'
  | 'refuse-refund';

/** What the fakes share: a server, the books, and ways to go wrong. */
export abstract class Provider {
  url = '';
  /** `losing` does what it is asked, and then answers as a broken gateway would. */
  health: 'up' | 'down' | 'losing' = 'up';
  /** Awaited after each request has taken effect, before it is answered. */
  beforeAnswer: (request: Request) => unknown = () => undefined;
  readonly exchanges: (Request & Reply)[] = [];
  readonly payments: Payment[] = [];
  /** The payment of each request for a refund that was refused. */
  readonly refusals: Payment[] = [];
  readonly #mishaps = new Set<Mishap>();
  readonly #refusedLabels = new Set<string>();
  readonly #events: string[] = [];
  readonly #server = createServer((incoming, response) => void this.#serve(incoming, response));
  #ids = 0;

  constructor(protected readonly clock: Clock = { now: () => new Date() }) {}

  async listen(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    const address = this.#server.address();
    this.url = `http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}`;
    return this;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  /** Makes the next payment, refund or request that it can apply to go wrong. */
  arrange(mishap: Mishap): void {
    this.#mishaps.add(mishap);
  }

  /** Ends an outage, and forgets the mishaps that have not happened yet. */
  recover(): void {
    this.health = 'up';
    this.#mishaps.clear();
  }

  /** Does what a shopper does on the provider's page. A page that has expired does nothing. */
  pay(url: string): void {
    const payment = this.payments.find(({ id }) => url.endsWith(`/${id}`));
    if (payment && this.awaitsShopper(payment) && payment.expiresAt > this.now)
      this.shopperPays(payment);
  }

  /** Ends every payment and refund that is pending. */
  clear(result: 'succeeds' | 'fails'): void {
    const state = result === 'succeeds' ? 'succeeded' : 'failed';
    for (const payment of this.payments) {
      for (const item of [payment, ...payment.refunds].filter((one) => one.state === 'pending')) {
        item.state = state;
        this.announce(payment, 'label' in item ? item : undefined, true);
      }
    }
  }

  /** Changes a refund after the event, as when a bank sends back one that had succeeded. */
  changeRefund(refundId: string, state: Refund['state']): void {
    for (const payment of this.payments) {
      const refund = payment.refunds.find(({ id }) => id === refundId);
      if (!refund) continue;
      refund.state = state;
      this.announce(payment, refund, true);
    }
  }

  refundInDashboard(attemptId: string, amount: number): void {
    const payment = this.payments.find((one) => one.attemptId === attemptId);
    if (payment && amount <= this.refundable(payment)) this.refund(payment, amount, undefined);
  }

  /** Opens a dispute of a payment, or of `amount` of it, or moves its dispute on. */
  dispute(attemptId: string, state: Dispute['state'], amount?: number): void {
    const payment = this.payments.find((one) => one.attemptId === attemptId);
    if (payment?.state !== 'succeeded') return;
    const isUpdate = payment.dispute !== undefined;
    payment.dispute ??= {
      id: this.nextId('D'),
      amount: amount ?? payment.amount,
      openedAt: this.now,
      state,
    };
    payment.dispute.state = state;
    this.announceDispute(payment, payment.dispute, isUpdate);
  }

  /** Refunds that are on their way count as made. */
  books(attemptId?: string): { opened: number; charged: number; refunded: number } {
    const payments = this.payments.filter((one) => one.attemptId === (attemptId ?? one.attemptId));
    const paid = payments.filter(({ state }) => state === 'succeeded');
    const charged = paid.reduce((all, { amount }) => all + amount, 0);
    return {
      opened: payments.length,
      charged,
      refunded: paid.reduce((left, one) => left - this.refundable(one), charged),
    };
  }

  /** The bodies of the events since the last call. */
  takeEvents(): string[] {
    return this.#events.splice(0);
  }

  takeNotifications(): Notification[] {
    return this.takeEvents().map((event) => this.signed(event));
  }

  /** An event as it would be sent now. */
  abstract signed(event: string): Notification;
  protected abstract route(request: Request): Reply;
  protected abstract shopperPays(payment: Payment): void;
  /** Emits the events for a payment's present state, or for that of one of its refunds. */
  protected abstract announce(
    payment: Payment,
    refund: Refund | undefined,
    isUpdate: boolean,
  ): void;

  protected abstract announceDispute(payment: Payment, dispute: Dispute, isUpdate: boolean): void;

  protected awaitsShopper({ state }: Payment): boolean {
    return state === 'open';
  }

  protected get now(): number {
    return this.clock.now().getTime();
  }

  protected nextId(prefix: string): string {
    return `${prefix}${String(++this.#ids).padStart(8, '0')}`;
  }

  protected emit(event: object): void {
    // Indented, so that a reader who writes it afresh does not get the same bytes.
    this.#events.push(JSON.stringify(event, null, 2));
  }

  protected happens(mishap: Mishap): boolean {
    return this.#mishaps.delete(mishap);
  }

  /** Takes the money, with whatever has been arranged. */
  protected charge(payment: Payment): void {
    if (this.happens('wrong-amount')) payment.amount -= 1;
    if (this.happens('wrong-currency')) payment.currency = 'CAD';
    payment.state = this.happens('delay') ? 'pending' : 'succeeded';
    this.announce(payment, undefined, false);
  }

  protected refundable({ state, amount, refunds }: Payment): number {
    return state === 'succeeded'
      ? refunds.reduce((left, one) => left - (one.state === 'failed' ? 0 : one.amount), amount)
      : 0;
  }

  /** A request for a refund is refused for its amount, for a chargeback, or as arranged. Then so is every repeat of it. */
  protected refuses(payment: Payment, amount: number, label = this.nextId('unlabelled')): boolean {
    if (this.happens('refuse-refund')) this.#refusedLabels.add(label);
    const isRefused =
      amount < 1 ||
      amount > this.refundable(payment) - chargedBackOf(payment) ||
      payment.dispute?.state === 'open' ||
      this.#refusedLabels.has(label);
    if (isRefused) this.refusals.push(payment);
    return isRefused;
  }

  protected refund(payment: Payment, amount: number, label: string | undefined): Refund {
    const refund: Refund = {
      id: this.nextId('RE'),
      amount,
      label,
      state: this.happens('delay') ? 'pending' : 'succeeded',
    };
    payment.refunds.push(refund);
    this.announce(payment, refund, false);
    return refund;
  }

  async #serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname: path, searchParams: query } = new URL(incoming.url ?? '/', this.url);
    const request = {
      method: incoming.method ?? '',
      path,
      query,
      headers: incoming.headers,
      body: await text(incoming).catch(() => ''),
    };
    if (path.startsWith('/pay/')) return this.#servePage(request, response);
    if (this.happens('hang')) return;

    const outage = {
      status: 502,
      answer: { error: { type: 'api_error', message: 'Bad gateway' } },
    };
    const real = this.health === 'down' ? outage : this.route(request);
    const changes = request.method === 'POST' && !/oauth2|verify/.test(path);
    const reply =
      changes && (this.health === 'losing' || this.happens('lose-answer')) ? outage : real;
    this.exchanges.push({ ...request, ...reply });
    await this.beforeAnswer(request);
    response
      .writeHead(reply.status, { 'content-type': 'application/json' })
      .end(JSON.stringify(reply.answer));
  }

  #servePage({ method, path }: Request, response: ServerResponse): void {
    const payment = this.payments.find(({ id }) => path === `/pay/${id}`);
    if (!payment) return void response.writeHead(404).end();
    if (method === 'POST') {
      this.pay(path);
      return void response.writeHead(303, { location: payment.returnUrl }).end();
    }
    const page = `<main><form method="post"><button>Pay</button></form><a href="${payment.cancelUrl}">Back</a></main>`;
    response.writeHead(200, { 'content-type': 'text/html' }).end(page);
  }
}
