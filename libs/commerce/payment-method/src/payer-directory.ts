import { oneService, type Service } from '@mortise/modules';

/** Tells a method that keeps balances which customers there are, so that it need not know how they are kept. */
export interface PayerDirectory {
  /** It runs inside transactions, so it must not use the network. */
  exists(customerId: string): Promise<boolean>;
}

/** The service through which payment methods ask about customers. A shop with no accounts has no provider. */
export const PayerDirectory: Service<PayerDirectory, 'one'> = oneService('PayerDirectory');
