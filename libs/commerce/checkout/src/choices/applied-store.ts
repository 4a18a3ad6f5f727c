import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { PartSource } from '@mortise/payment';
import type { Payer } from '@mortise/payment-method';
import type { Person } from '@mortise/personal-data';
import type { Expression, ExpressionBuilder, Generated, SqlBool } from 'kysely';

/** Whoever has a guest's basket can spend what is applied to it, so that is not kept for as long as the basket. */
const KEEP_MS = 7 * 24 * 60 * 60 * 1000;
const GUEST = '';

interface Tables {
  checkout_applied_funds: {
    sequence: Generated<number>;
    basket_id: string;
    /** Who applied it. */
    customer_id: string;
    method: string;
    account: string;
    label: string;
    /** The basket's when it was applied. Null in a row from before baskets could change theirs. */
    currency: string | null;
    applied_at: number;
  };
}

/** The funds that shoppers have applied to baskets. */
export interface AppliedStore {
  add(basketId: string, source: PartSource, payer: Payer): Promise<void>;
  remove(basketId: string, source: Omit<PartSource, 'label'>): Promise<void>;
  /** Oldest first. What a customer has applied is there for that customer alone, and only in the currency that it was applied in. */
  of(basketId: string, payer: Payer): Promise<PartSource[]>;
  heldOn(person: Person): Promise<{ basketId: string; method: string; label: string }[]>;
  forget(person: Person): Promise<void>;
  prune(): Promise<void>;
}

export function createAppliedStore({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): AppliedStore {
  const tables = database.tables<Tables>();
  const all = tables.selectFrom('checkout_applied_funds').orderBy('sequence');
  const removal = tables.deleteFrom('checkout_applied_funds');
  const oldest = (): number => clock.now().getTime() - KEEP_MS;
  const isOf =
    ({ customerId, references = [] }: Person) =>
    (row: ExpressionBuilder<Tables, 'checkout_applied_funds'>): Expression<SqlBool> =>
      row.or([
        database.isOneOf('customer_id', customerId ? [customerId] : []),
        database.isOneOf('basket_id', references),
      ]);

  return {
    add: (basketId, { method, account, label }, { customerId, currency = null }) =>
      database.write(
        tables.insertInto('checkout_applied_funds').values({
          ...{ method, account, label, currency },
          basket_id: basketId,
          customer_id: customerId ?? GUEST,
          applied_at: clock.now().getTime(),
        }),
      ),

    remove: (basketId, { method, account }) =>
      database.write(
        removal
          .where('basket_id', '=', basketId)
          .where('method', '=', method)
          .where('account', '=', account),
      ),

    of: (basketId, { customerId, currency }) =>
      all
        .select(['method', 'account', 'label'])
        .where('basket_id', '=', basketId)
        .where('customer_id', 'in', [GUEST, customerId ?? GUEST])
        .where('applied_at', '>', oldest())
        .$if(currency !== undefined, (rows) =>
          rows.where((row) => row('currency', 'is', null).or('currency', '=', currency ?? '')),
        )
        .execute(),

    heldOn: (person) =>
      all.select(['basket_id as basketId', 'method', 'label']).where(isOf(person)).execute(),
    forget: (person) => database.write(removal.where(isOf(person))),
    prune: () => database.write(removal.where('applied_at', '<=', oldest())),
  };
}
