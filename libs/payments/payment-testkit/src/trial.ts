import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { money } from '@mortise/money';
import type {
  Notice,
  Notification,
  PaymentMethod,
  PaymentOutcome,
  PaymentRequest,
  RefundOutcome,
  StartedPayment,
} from '@mortise/payment-method';
import { TOTAL, sampleOrder } from './sample-order.js';
import { secretInputsOf } from './secrets.js';
import type { Books, ProviderControls, Subject } from './subject.js';

/** One attempt against a subject, with the steps that checkout would take. */
export class Trial {
  readonly method: PaymentMethod;
  readonly request: PaymentRequest;

  constructor(
    readonly subject: Subject,
    request?: PaymentRequest,
  ) {
    this.method = subject.method;
    this.request = request ?? {
      attemptId: `pay_${randomBytes(16).toString('hex')}`,
      saleNumber: '1001',
      amount: money(TOTAL, subject.currency ?? 'USD'),
      email: 'shopper@example.com',
      createdAt: new Date(),
      returnUrl: 'https://shop.example/return',
      cancelUrl: 'https://shop.example/give-up',
      order: sampleOrder(subject),
      ...(subject.method.inputs && { input: subject.input ?? {} }),
    };
  }

  /** The same attempt as the shop repeats it by itself, having stored no secret. */
  withoutSecrets(): Trial {
    const secrets = secretInputsOf(this.method).map(({ name }) => name);
    const kept = Object.entries(this.request.input ?? {}).filter(
      ([name]) => !secrets.includes(name),
    );
    return new Trial(this.subject, { ...this.request, input: Object.fromEntries(kept) });
  }

  /** The same attempt as release 0.1.0 stored it. */
  withoutOrder(): Trial {
    const request = { ...this.request };
    delete request.order;
    return new Trial(this.subject, request);
  }

  /** The payment as the shop asks about it later, which is never with a secret. */
  startedAs(reference: string): StartedPayment {
    return { ...(this.request.input ? this.withoutSecrets() : this).request, reference };
  }

  get provider(): ProviderControls {
    assert(
      this.subject.provider,
      'A method that takes money needs a fake `provider` in its subject.',
    );
    return this.subject.provider;
  }

  get books(): Books {
    return this.provider.books(this.request.attemptId);
  }

  start(): Promise<PaymentOutcome> {
    return this.method.start(this.request);
  }

  /** Starts, and has the shopper do their part. Returns what `start` answered. */
  async startAndPay(): Promise<PaymentOutcome> {
    const started = await this.start();
    if (started.status !== 'redirect') return started;
    assert(this.provider.pay, 'A method that redirects needs `provider.pay` in its subject.');
    await this.provider.pay(started.url);
    return started;
  }

  /** Learns the end of a payment by look-up, or else by notification, and captures it if need be. */
  async finish(started: PaymentOutcome): Promise<PaymentOutcome> {
    if (!('reference' in started) || started.status === 'paid' || started.status === 'due')
      return started;
    const payment = this.startedAs(started.reference);
    const latest =
      (await this.method.lookUp?.(payment)) ?? (await this.news()).at(-1)?.outcome ?? started;
    if (latest.status !== 'approved') return latest;
    assert(this.method.capture, 'A method that answers `approved` needs `capture`.');
    return this.method.capture(payment);
  }

  async pay(): Promise<Extract<PaymentOutcome, { status: 'paid' }>> {
    const outcome = await this.finish(await this.startAndPay());
    assert(
      outcome.status === 'paid',
      `A payment that the shopper made ended as ${outcome.status}.`,
    );
    return outcome;
  }

  notifications(): readonly Notification[] {
    assert(
      this.provider.takeNotifications,
      'A method that reads notifications needs `provider.takeNotifications`.',
    );
    return this.provider.takeNotifications();
  }

  async read(notification: Notification): Promise<Notice> {
    assert(
      this.method.readNotification,
      'A method that redirects needs `lookUp` or `readNotification`.',
    );
    return this.method.readNotification(notification);
  }

  async news(notifications = this.notifications()): Promise<Extract<Notice, { kind: 'news' }>[]> {
    const notices: Notice[] = [];
    for (const notification of notifications) notices.push(await this.read(notification));
    assert(
      notices.every(({ kind }) => kind !== 'rejected'),
      'A genuine notification was rejected.',
    );
    return notices.filter((notice) => notice.kind === 'news');
  }

  async refund(
    paymentReference: string,
    name: string,
    amount: number,
    reference: string | null = null,
  ): Promise<RefundOutcome> {
    assert(this.method.refund);
    const refundId = `refund_${name}_${this.request.attemptId}`;
    return this.method.refund({
      refundId,
      paymentReference,
      reference,
      amount: money(amount, this.request.amount.currency),
    });
  }
}

/** A failure may be thrown or returned. Either way there is no answer to go on. */
export function orUnknown<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch(() => undefined);
}
