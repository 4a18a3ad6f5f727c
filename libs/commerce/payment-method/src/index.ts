export { PaymentMethod } from './payment-method.js';
export type { PaymentOffer, PaymentRequest, StartedPayment } from './payment-method.js';
export type { PaymentOutcome } from './payment-outcome.js';
export type { ReportedDispute } from './dispute.js';
export type { Notice, Notification, ReportedRefund } from './notification.js';
export type { RefundOutcome, RefundRequest } from './refund.js';
