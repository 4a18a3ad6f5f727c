import { z } from 'zod';
import { linksShape, type Links } from './outcomes.js';

const failure = z.object({
  name: z.string().optional(),
  /** The token route names its failures here. */
  error: z.string().optional().catch(undefined),
  details: z.array(z.object({ issue: z.string(), field: z.string().optional() })).optional(),
  links: linksShape.catch([]),
});

const cures: Readonly<Record<number, string>> = {
  401: 'Check the settings paypal.clientId and paypal.clientSecret, and that paypal.baseUrl is their environment.',
  403: 'The REST app may not make this call. It needs the permission to accept and refund payments, for the account that was paid.',
};

const ADDRESS_ISSUES = [
  'CITY_REQUIRED',
  'INVALID_COUNTRY_CODE',
  'POSTAL_CODE_REQUIRED',
  'SHIPPING_ADDRESS_INVALID',
];

/** An answer from PayPal that is not a success. */
export class PaypalError extends Error {
  /** PayPal's code for the cause, such as `INSTRUMENT_DECLINED`. */
  readonly issue: string;
  readonly links: Links;
  /** PayPal has refused the app itself, and has not looked at the request. */
  readonly isLockOut: boolean;
  readonly isAboutAddress: boolean;

  constructor(
    readonly status: number,
    answer: unknown,
  ) {
    const { data } = failure.safeParse(answer);
    const issue = data?.details?.[0]?.issue ?? data?.name ?? data?.error ?? '';
    const said = `PayPal answered ${status} ${issue}`.trim();
    super(status in cures ? `${said}. ${cures[status]}` : said);
    this.issue = issue;
    this.links = data?.links ?? [];
    this.isLockOut = status in cures;
    this.isAboutAddress = (data?.details ?? []).some(
      (one) => ADDRESS_ISSUES.includes(one.issue) || one.field?.includes('/shipping/'),
    );
  }
}

/** A final no. A 409 or a 429 is not: the same request may yet succeed. */
export function isRefusal(error: unknown): error is PaypalError {
  return error instanceof PaypalError && [400, 401, 403, 404, 422].includes(error.status);
}

/** What a call answers, or `undefined` if PayPal does not know what it asks about. */
export function unlessUnknown<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error: unknown) => {
    if (error instanceof PaypalError && error.status === 404) return undefined;
    throw error;
  });
}
