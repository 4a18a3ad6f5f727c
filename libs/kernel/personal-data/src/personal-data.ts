import { manyService, type Service } from '@mortise/modules';

/**
 * Whose data is meant. An `email` also reaches sales made as a guest, so take it only from a
 * merchant who has checked who is asking: nobody has to prove an address to register with it.
 */
export interface Person {
  readonly customerId?: string | undefined;
  readonly email?: string | undefined;
  /** In an erasure, what every holder's `referencesTo` gave before anything was erased. */
  readonly references?: readonly string[] | undefined;
}

/** What one module holds about people. */
export interface PersonalData {
  readonly name: string;
  /** As JSON. It may be left out if the export would say nothing new. */
  exportFor?(person: Person): Promise<unknown>;
  /** The ids of the person's records here, such as their sales, by which other holders find their copies. */
  referencesTo?(person: Person): Promise<readonly string[]>;
  /** Runs in the erasure's transaction. Throwing refuses the whole erasure. */
  erase(person: Person): Promise<void>;
}

/** The service through which a module joins exports and erasures. */
export const PersonalData: Service<PersonalData, 'many'> = manyService('PersonalData');
