import type { Field } from '@mortise/fields';
import { manyService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';

/** A field on the lines of a product. */
export interface LineField extends Field {
  /** Added to the price of each unit whose line has the field filled in. A field is not offered where its price is in another currency. */
  readonly price?: Money | undefined;
}

/** Says what a shopper is asked when they put a product in the basket. */
export interface LineFields {
  /** By handle, with prices in the shopper's `currency`. An absent product has none. It runs inside transactions, so it must not use the network. */
  fieldsOf(
    handles: readonly string[],
    currency?: string,
  ): Promise<ReadonlyMap<string, readonly LineField[]>>;
}

/** The service through which modules put fields on lines. Of two with one name, the first counts. */
export const LineFields: Service<LineFields, 'many'> = manyService('LineFields');

export async function lineFieldsOf(
  handles: readonly string[],
  currency: string | undefined,
  providers: readonly LineFields[] = [],
): Promise<ReadonlyMap<string, readonly LineField[]>> {
  const all = new Map<string, readonly LineField[]>();
  for (const provider of handles.length > 0 ? providers : []) {
    for (const [handle, fields] of await provider.fieldsOf([...new Set(handles)], currency)) {
      const earlier = all.get(handle) ?? [];
      const added = fields
        .filter(({ price }) => !price || price.currency === currency)
        .filter(({ name }) => !earlier.some((one) => one.name === name));
      if (added.length > 0) all.set(handle, [...earlier, ...added]);
    }
  }
  return all;
}
