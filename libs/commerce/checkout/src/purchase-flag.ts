import { manyService, type Service } from '@mortise/modules';
import type { Dispute } from '@mortise/payment';
import type { Sale } from '@mortise/sale';

/** A mark that the admin and the API show on the purchases that need attention. */
export interface PurchaseFlag {
  /** In lower case, with hyphens between words. */
  readonly name: string;
  /** It is asked for every purchase that is read, so it must be quick. */
  isRaisedFor(purchase: {
    readonly sale: Sale;
    readonly payment: { readonly method: string; readonly dueAt: Date | null } | null;
    readonly disputes?: readonly Dispute[];
  }): boolean;
}

/** The service through which modules mark purchases. */
export const PurchaseFlag: Service<PurchaseFlag, 'many'> = manyService('PurchaseFlag');
