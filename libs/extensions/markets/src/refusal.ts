import { MortiseError } from '@mortise/modules';

/** Refuses a market because of one of its fields. */
export function invalidMarket(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-market', message, { fields: { [field]: message } });
}

export function marketNotFound(id: string): MortiseError {
  const message = `There is no market "${id.slice(0, 100)}".`;
  return new MortiseError('not-found', 'market-not-found', message);
}
