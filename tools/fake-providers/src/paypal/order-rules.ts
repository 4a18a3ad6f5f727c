import { z } from 'zod';
import type { Reply } from '../provider.js';
import { errorReply, unitsOf } from './objects.js';

const money = z.object({ currency_code: z.string(), value: z.string() });
const text = (most: number): z.ZodOptional<z.ZodString> => z.string().max(most).optional();

const item = z.strictObject({
  name: z.string().min(1).max(127),
  sku: text(127),
  quantity: z.string().regex(/^[1-9]\d{0,9}$/),
  unit_amount: money,
  tax: money.optional(),
});
const ADDED = ['item_total', 'tax_total', 'shipping', 'handling', 'insurance'] as const;
const TAKEN_OFF = ['discount', 'shipping_discount'] as const;
const address = z.strictObject({
  ...{ address_line_1: text(300), address_line_2: text(300), postal_code: text(60) },
  ...{ admin_area_1: text(300), admin_area_2: text(120) },
  country_code: z.string().regex(/^([A-Z]{2}|C2)$/),
});
const unit = z.object({
  custom_id: z.string(),
  amount: money.extend({
    breakdown: z.partialRecord(z.enum([...ADDED, ...TAKEN_OFF]), money).optional(),
  }),
  items: z.array(item).optional(),
  shipping: z.object({ name: z.object({ full_name: text(300) }), address }).optional(),
});

export const orderRequest = z.object({
  purchase_units: z.tuple([unit]),
  payment_source: z.object({
    paypal: z.object({
      experience_context: z.object({
        return_url: z.string(),
        cancel_url: z.string(),
        shipping_preference: z
          .enum(['GET_FROM_FILE', 'NO_SHIPPING', 'SET_PROVIDED_ADDRESS'])
          .optional(),
        locale: z
          .string()
          .regex(/^[a-z]{2}-[A-Z]{2}$/)
          .optional(),
      }),
    }),
  }),
});

/** The shape of a region in the countries where PayPal requires one. The fake does not know their lists. */
const regions: Readonly<Record<string, RegExp>> = {
  ...{ BR: /^[A-Z]{2}$/, CA: /^[A-Z]{2}$/, IT: /^[A-Z]{2}$/, US: /^[A-Z]{2}$/ },
  ...{ AR: /^[\p{Lu} ]{4,}$/u, CN: /^CN-[A-Z]{2}$/, IN: /^\D{3,}$/, TH: /^\D{3,}$/ },
  ...{ JP: /^(HOKKAIDO|[A-Z]+-(KEN|TO|FU))$/, MX: /^[A-Z ]{2,5}$/ },
};
/** Some of the countries in which it requires a postal code. */
const WITH_POSTAL_CODES = [...Object.keys(regions), 'AT', 'AU', 'CH', 'DE', 'ES', 'FR', 'GB', 'NL'];

/** The answer to a request that does not have the shape above. */
export function malformed({ issues: [fault] }: z.ZodError): Reply {
  const isLength = fault?.code === 'too_big' || fault?.code === 'too_small';
  return errorReply(
    400,
    isLength ? 'INVALID_STRING_LENGTH' : 'INVALID_PARAMETER_SYNTAX',
    `/${fault?.path.join('/')}`,
  );
}

/** PayPal's code for what it would refuse in an order, if anything. */
export function issueIn({
  purchase_units: [one],
  payment_source,
}: z.output<typeof orderRequest>): string | undefined {
  const isProvided =
    payment_source.paypal.experience_context.shipping_preference === 'SET_PROVIDED_ADDRESS';
  if (isProvided && !one.shipping) return 'MISSING_SHIPPING_ADDRESS';
  return issueInSums(one) ?? (one.shipping && issueInAddress(one.shipping.address));
}

function issueInSums({ amount, items = [] }: z.output<typeof unit>): string | undefined {
  const { breakdown } = amount;
  const figures = [
    amount,
    ...Object.values(breakdown ?? {}),
    ...items.flatMap((one) => [one.unit_amount, one.tax ?? one.unit_amount]),
  ];
  if (figures.some((one) => one.currency_code !== amount.currency_code))
    return 'MULTI_CURRENCY_ORDER';
  if (figures.some(({ value }) => value.startsWith('-'))) return 'CANNOT_BE_NEGATIVE';
  if (figures.some((one) => unitsOf(one) === undefined)) return 'DECIMAL_PRECISION';
  if (unitsOf(amount) === 0) return 'CANNOT_BE_ZERO_OR_NEGATIVE';

  const units = (figure: z.output<typeof money> | undefined): number =>
    (figure && unitsOf(figure)) ?? 0;
  const ofItems = (part: 'unit_amount' | 'tax'): number =>
    items.reduce((all, one) => all + units(one[part]) * Number(one.quantity), 0);
  if (items.length > 0) {
    if (!breakdown?.item_total) return 'ITEM_TOTAL_REQUIRED';
    if (units(breakdown.item_total) !== ofItems('unit_amount')) return 'ITEM_TOTAL_MISMATCH';
  }
  if (items.some(({ tax }) => tax)) {
    if (!breakdown?.tax_total) return 'TAX_TOTAL_REQUIRED';
    if (units(breakdown.tax_total) !== ofItems('tax')) return 'TAX_TOTAL_MISMATCH';
  }
  if (!breakdown) return undefined;
  const sumOf = (names: readonly (keyof typeof breakdown)[]): number =>
    names.reduce((all, name) => all + units(breakdown[name]), 0);
  return sumOf(ADDED) - sumOf(TAKEN_OFF) === units(amount) ? undefined : 'AMOUNT_MISMATCH';
}

function issueInAddress(given: z.output<typeof address>): string | undefined {
  const { country_code: country, admin_area_1: region = '' } = given;
  if (!given.admin_area_2) return 'CITY_REQUIRED';
  if (!given.postal_code && WITH_POSTAL_CODES.includes(country)) return 'POSTAL_CODE_REQUIRED';
  return given.address_line_1 && (regions[country]?.test(region) ?? true)
    ? undefined
    : 'SHIPPING_ADDRESS_INVALID';
}
