import { oneService, type Service } from '@mortise/modules';

/** Tells basket whether a customer is still signed in, so that basket need not know how sessions are kept. */
export interface SessionCheck {
  /**
   * It runs inside transactions, so it must not use the network. The `sessionId` is empty for a basket
   * that release 0.1.0 stored, which noted none.
   */
  isLive(customerId: string, sessionId: string): Promise<boolean>;
}

/** The service through which basket asks about sessions. With no provider, none ever ends. */
export const SessionCheck: Service<SessionCheck, 'one'> = oneService('SessionCheck');
