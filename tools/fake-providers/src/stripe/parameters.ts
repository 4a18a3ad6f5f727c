import type Stripe from 'stripe';
import { z } from 'zod';
import type { Known } from './objects.js';
import { Refusal } from './refusal.js';

type SessionParams = Stripe.Checkout.SessionCreateParams;
type PriceData = Stripe.Checkout.SessionCreateParams.LineItem.PriceData;

/** Readers for some of the SDK's parameters. A name or a type that the SDK lacks does not compile. */
type Readers<Params> = { [Name in keyof Params]?: z.ZodType<Params[Name]> };

const integer = z
  .string()
  .regex(/^-?\d+$/)
  .transform(Number);
const text = z.string().min(1);
const url = z.url({ protocol: /^https?$/ });
const metadata = z.record(z.string().max(40), z.string().max(500));
const toggle = z.strictObject({ enabled: z.stringbool() });
/** A form writes a list as an object whose keys are 0, 1 and so on. */
const listOf = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z.record(z.string().regex(/^\d+$/), item).transform((items) => Object.values(items));

const locales: readonly Known<Stripe.Checkout.SessionCreateParams.Locale>[] = [
  ...(['ar', 'auto', 'bg', 'cs', 'da', 'de', 'el', 'en', 'en-GB', 'es', 'es-419'] as const),
  ...(['et', 'fi', 'fil', 'fr', 'fr-CA', 'he', 'hi-IN', 'hr', 'hu', 'id', 'it'] as const),
  ...(['ja', 'ko', 'lt', 'lv', 'ms', 'mt', 'nb', 'nl', 'pl', 'pt', 'pt-BR'] as const),
  ...(['ro', 'ru', 'sk', 'sl', 'sv', 'th', 'tr', 'vi', 'zh', 'zh-HK', 'zh-TW'] as const),
];

const priceData = z.strictObject({
  currency: z.string().regex(/^[a-z]{3}$/),
  unit_amount: integer.pipe(z.int().min(0)),
  product_data: z.strictObject({
    name: text.max(250),
    description: text.exactOptional(),
  } satisfies Readers<NonNullable<PriceData['product_data']>>),
} satisfies Readers<PriceData>);

export const sessionParams = z.strictObject({
  mode: z.literal('payment'),
  line_items: listOf(
    z.strictObject({
      quantity: integer.pipe(z.int().min(1).max(999_999)),
      price_data: priceData,
    } satisfies Readers<Stripe.Checkout.SessionCreateParams.LineItem>),
  ),
  locale: z.enum(locales).exactOptional(),
  success_url: url,
  cancel_url: url,
  adaptive_pricing: toggle.exactOptional(),
  managed_payments: toggle.exactOptional(),
  client_reference_id: text.max(200).exactOptional(),
  customer_email: z.email().max(800).exactOptional(),
  expires_at: integer.exactOptional(),
  metadata,
  payment_intent_data: z.strictObject({
    description: text.max(1000).exactOptional(),
    metadata,
  } satisfies Readers<Stripe.Checkout.SessionCreateParams.PaymentIntentData>),
} satisfies Readers<SessionParams>);

export const lookUpParams = z.strictObject({
  expand: listOf(z.literal('payment_intent')).exactOptional(),
} satisfies Readers<Stripe.Checkout.SessionRetrieveParams>);

export const refundParams = z.strictObject({
  payment_intent: text,
  amount: integer.exactOptional(),
  metadata: metadata.exactOptional(),
} satisfies Readers<Stripe.RefundCreateParams>);

export const refundListParams = z.strictObject({
  payment_intent: text,
  limit: integer.pipe(z.int().min(1).max(100)).exactOptional(),
  starting_after: text.exactOptional(),
} satisfies Readers<Stripe.RefundListParams>);

export const noParams = z.strictObject({});

interface Fields {
  [name: string]: string | Fields;
}

/** Reads a form with names such as `a[b][0]`, and refuses a parameter that is unknown, missing or wrong. */
export function read<T>(shape: z.ZodType<T>, form: URLSearchParams): T {
  const fields: Fields = {};
  for (const [name, value] of form) {
    const path = name.replaceAll(']', '').split('[');
    const last = path.pop() ?? '';
    let parent = fields;
    for (const part of path) {
      const child = Object.hasOwn(parent, part) ? parent[part] : undefined;
      parent = parent[part] = typeof child === 'object' ? child : {};
    }
    parent[last] = value;
  }
  const result = shape.safeParse(fields);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  if (issue?.code === 'unrecognized_keys') {
    const param = [...issue.path, issue.keys[0]].join('.');
    throw new Refusal(`Received unknown parameter: ${param}`, { code: 'parameter_unknown', param });
  }
  const param = issue?.path.join('.') ?? '';
  throw new Refusal(`Missing or invalid: ${param}`, {
    param,
    ...(param === 'customer_email' && { code: 'email_invalid' }),
  });
}
