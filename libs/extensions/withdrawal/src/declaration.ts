import { parseEmail } from '@mortise/email-address';
import { MortiseError } from '@mortise/modules';

/** What a shopper states. */
export interface Statement {
  readonly name: string;
  readonly orderNumber: string;
  readonly email: string;
  /** Empty for the whole order. */
  readonly goods: string;
}

/** A `buyer` gave an order's number with its address. A `shopper` gave only an address that has ordered. */
export type Sender = 'buyer' | 'shopper' | 'stranger';

/** A statement that has been received. */
export interface Declaration extends Statement {
  readonly id: string;
  readonly locale: string;
  /** The sale that has both this number and this address. */
  readonly saleId: string | null;
  readonly sender: Sender;
  /** A receipt is `withheld` if it would pass a limit on mail. */
  readonly receipt: 'due' | 'sent' | 'withheld';
  readonly receivedAt: Date;
  readonly handled: { readonly at: Date; readonly by: string } | null;
}

/** Tidies a statement, or throws `invalid-field` with every fault. It looks at no sale. */
export function parseStatement(typed: Statement): Statement {
  const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const [name, orderNumber] = [oneLine(typed.name), oneLine(typed.orderNumber)];
  const [email, goods] = [typed.email.trim(), typed.goods.trim()];
  const faults = Object.entries({
    name: name === '' ? 'Enter your name.' : tooLong(name, 200),
    orderNumber: orderNumber === '' ? 'Enter the order number.' : tooLong(orderNumber, 60),
    email: faultInEmail(email),
    goods: tooLong(goods, 1000),
  }).filter(([, fault]) => fault !== undefined);
  if (faults.length === 0) return { name, orderNumber, email, goods };
  throw new MortiseError('invalid', 'invalid-field', faults.map(([, fault]) => fault).join(' '), {
    fields: Object.fromEntries(faults),
  });
}

/** The number in `#1001` or `Order 1001`. Text with several numbers or none is given back as it is. */
export function numberIn(orderNumber: string): string {
  return /^\D*(\d+)\D*$/.exec(orderNumber)?.[1] ?? orderNumber;
}

/** Whether two statements from one address say the same. */
export function isRepeat(one: Statement, other: Statement): boolean {
  const gistOf = ({ name, orderNumber, goods }: Statement): string =>
    JSON.stringify([name, numberIn(orderNumber), goods.split(/\s+/)]).toLowerCase();
  return gistOf(one) === gistOf(other);
}

/** Many providers ignore case, dots and a `+tag`, so such addresses share one limit. */
export function mailboxOf(email: string): string {
  return email.toLowerCase().replace(/^[^@]*/, (local) => local.replace(/\+.*|\./g, ''));
}

function tooLong(text: string, most: number): string | undefined {
  return text.length > most ? `Use at most ${most} characters.` : undefined;
}

function faultInEmail(email: string): string | undefined {
  try {
    parseEmail(email);
    return undefined;
  } catch (error) {
    if (!MortiseError.is(error)) throw error;
    return error.message;
  }
}
