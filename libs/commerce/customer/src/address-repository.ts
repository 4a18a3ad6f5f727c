import type { Address } from '@mortise/address';
import { oneService, type Service } from '@mortise/modules';

/** An entry in a customer's address book. */
export interface SavedAddress {
  readonly id: string;
  readonly address: Address;
}

/** Where address books are kept. Every call is confined to one customer's. */
export interface AddressRepository {
  /** Oldest first. */
  list(customerId: string): Promise<readonly SavedAddress[]>;
  add(customerId: string, saved: SavedAddress): Promise<void>;
  /** Keeps the entry's place. False if the customer has none with this id. */
  replace(customerId: string, saved: SavedAddress): Promise<boolean>;
  /** Removes one entry, or with no id all of the customer's. */
  remove(customerId: string, id?: string): Promise<void>;
}

/** The service through which a module keeps addresses somewhere else. */
export const AddressRepository: Service<AddressRepository, 'one'> = oneService('AddressRepository');
