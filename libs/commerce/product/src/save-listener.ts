import { manyService, type Service } from '@mortise/modules';
import type { Product } from './product.js';

/** Lets a library keep records of its own in step with products, however they are changed. */
export interface SaveListener {
  /** It gets the products as they now are. It runs in the transaction that saves them, so it must not use the network. */
  productsSaved(products: readonly Product[]): Promise<void>;
}

/** The service through which whoever saves products says so. */
export const SaveListener: Service<SaveListener, 'many'> = manyService('SaveListener');
