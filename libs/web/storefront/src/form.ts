import { MortiseError } from '@mortise/modules';
import { problemOf, type Problem } from '@mortise/web-kit';

/** One text from a form, a query or a route's parameters. Empty if it is absent or repeated. */
export function textIn(fields: unknown, name: string): string {
  const value: unknown = typeof fields === 'object' && fields ? Reflect.get(fields, name) : '';
  return typeof value === 'string' ? value : '';
}

/** NaN for anything but digits, since `Number` would read an empty box as 0 and remove a line. */
export function numberIn(fields: unknown, name: string): number {
  const text = textIn(fields, name).trim();
  return /^\d+$/.test(text) ? Number(text) : NaN;
}

/** A refusal is shown on the form that caused it. Anything else goes on to the error page. */
export function refusalOf(error: unknown): Problem {
  if (MortiseError.is(error) && error.kind !== 'setup') return problemOf(error);
  throw error;
}
