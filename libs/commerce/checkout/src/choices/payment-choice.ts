import type {
  PartPaymentMethod,
  Payer,
  PaymentInput,
  PaymentMethod,
} from '@mortise/payment-method';

/** A way to pay, as a shopper sees it. */
export interface PaymentChoice {
  readonly id: string;
  readonly label: string;
  readonly inputs: readonly PaymentInput[];
  /** It pays from a balance, as far as that goes. */
  readonly isPart: boolean;
}

export function choiceOf(
  { id, label, inputs = [] }: PaymentMethod | PartPaymentMethod,
  isPart: boolean,
): PaymentChoice {
  return { id, label, inputs, isPart };
}

export async function partChoicesFor(
  methods: readonly PartPaymentMethod[],
  payer: Payer,
): Promise<PaymentChoice[]> {
  const isListed = await Promise.all(
    methods.map(async (method) => (await method.isOffered?.(payer)) ?? true),
  );
  return methods.filter((_, index) => isListed[index]).map((method) => choiceOf(method, true));
}
