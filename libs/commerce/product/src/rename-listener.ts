import { manyService, type Service } from '@mortise/modules';

/** Lets a library that keeps handles follow a product to its new one, since another product may take the old. */
export interface RenameListener {
  /** It runs in the transaction that renames the product, so it must not use the network. */
  productRenamed(from: string, to: string): Promise<void>;
}

/** The service through which whoever renames a product says so. */
export const RenameListener: Service<RenameListener, 'many'> = manyService('RenameListener');
