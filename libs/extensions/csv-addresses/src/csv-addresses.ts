import type { AddressRepository } from '@mortise/customer';
import { readEntries, writeEntries, type Entry } from './address-file.js';

/** Keeps address books in the CSV file at `path`, which is made at the first write. */
export function createCsvAddressRepository(path: string): AddressRepository {
  let lastChange: Promise<unknown> = Promise.resolve();

  /** One at a time, since each rewrites the whole file. Resolves to the entries as they were. */
  function change(
    edit: (entries: readonly Entry[]) => readonly Entry[],
  ): Promise<readonly Entry[]> {
    const done = lastChange.then(async () => {
      const entries = await readEntries(path);
      await writeEntries(path, edit(entries));
      return entries;
    });
    lastChange = done.catch(() => undefined);
    return done;
  }

  return {
    list: async (customerId) =>
      (await readEntries(path))
        .filter((entry) => entry.customerId === customerId)
        .map(({ id, address }) => ({ id, address })),

    async add(customerId, saved) {
      await change((entries) => [...entries, { ...saved, customerId }]);
    },

    async replace(customerId, saved) {
      const isIt = (entry: Entry): boolean =>
        entry.customerId === customerId && entry.id === saved.id;
      return (
        await change((entries) =>
          entries.map((entry) => (isIt(entry) ? { ...saved, customerId } : entry)),
        )
      ).some(isIt);
    },

    async remove(customerId, id) {
      await change((entries) =>
        entries.filter((entry) => entry.customerId !== customerId || entry.id !== (id ?? entry.id)),
      );
    },
  };
}
