import { isDeepStrictEqual } from 'node:util';
import { parseAddress, type AddressInput } from '@mortise/address';
import { randomId } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { AddressRepository, SavedAddress } from './address-repository.js';

const MOST_ADDRESSES = 50;

/** The rules of an address book, whichever repository keeps it. */
export interface AddressBook extends Pick<AddressRepository, 'list'> {
  /** Adds an address unless the book has it, or replaces the one with this id. */
  save(customerId: string, input: AddressInput, id?: string): Promise<SavedAddress>;
  remove(customerId: string, id: string): Promise<void>;
}

/** The service through which pages and routes use address books. */
export const AddressBook: Service<AddressBook, 'one'> = oneService('AddressBook');

export function createAddressBook({
  addresses,
}: {
  readonly addresses: AddressRepository;
}): AddressBook {
  return {
    list: (customerId) => addresses.list(customerId),
    remove: (customerId, id) => addresses.remove(customerId, id),

    async save(customerId, input, id) {
      const saved = { id: id ?? randomId('address'), address: parseAddress(input) };
      if (id !== undefined) {
        if (await addresses.replace(customerId, saved)) return saved;
        throw new MortiseError(
          'not-found',
          'address-not-found',
          'There is no address with this id.',
        );
      }
      const book = await addresses.list(customerId);
      const same = book.find(({ address }) =>
        isDeepStrictEqual({ ...address }, { ...saved.address }),
      );
      if (same) return same;
      if (book.length >= MOST_ADDRESSES) {
        throw new MortiseError(
          'conflict',
          'address-book-full',
          `An address book holds ${MOST_ADDRESSES} addresses. Remove one first.`,
        );
      }
      await addresses.add(customerId, saved);
      return saved;
    },
  };
}
