import { manyService, type Service } from '@mortise/modules';
import type { Variant } from './product.js';

/** What a library that reads one field of variants can say about it at present. */
export interface VariantAdvice {
  readonly field: keyof Variant;
  /** The values for a form to offer. Left out if the field is not a choice. */
  readonly choices?: readonly string[];
  /** Why the field's value may not do what the merchant means. The variant is saved all the same. */
  readonly warningAbout: (
    variant: Variant,
  ) => { readonly code: string; readonly message: string } | undefined;
}

/** Lets the library that gives a field its meaning advise those who edit it, without either knowing the other. */
export interface VariantAdviser {
  /** Asked once for each form, request or file. It may run inside a transaction, so it must not use the network. */
  advise(): Promise<VariantAdvice>;
}

/** The service through which the admin, the API and imports ask for advice. */
export const VariantAdviser: Service<VariantAdviser, 'many'> = manyService('VariantAdviser');
