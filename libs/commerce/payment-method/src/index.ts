export { PaymentMethod } from './payment-method.js';
export type {
  Payee,
  PaymentMarket,
  PaymentOffer,
  PaymentRequest,
  StartedPayment,
} from './payment-method.js';
export type { PaymentOutcome } from './payment-outcome.js';
export type { FeeBasis, PaymentFee } from './fee.js';
export type { PaymentInput, PaymentInputValues } from './input.js';
export type { OrderAddress, OrderLine, PaymentOrder } from './order.js';
export { PartPaymentMethod } from './part-payment-method.js';
export type { Funds, PartPayment, Payer } from './part-payment-method.js';
export type { ReportedDispute } from './dispute.js';
export type { Notice, Notification, ReportedRefund } from './notification.js';
export type { RefundOutcome, RefundRequest } from './refund.js';
export { PayerDirectory } from './payer-directory.js';
