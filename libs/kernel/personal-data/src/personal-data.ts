import { manyService, type Service } from '@mortise/modules';

/**
 * Whose data is meant. An `email` also reaches sales made as a guest, so take it only from a
 * merchant who has checked who is asking: nobody has to prove an address to register with it.
 */
export interface Person {
  readonly customerId?: string | undefined;
  readonly email?: string | undefined;
}

/** What one module holds about people. */
export interface PersonalData {
  readonly name: string;
  /** As JSON. It may be left out if the export would say nothing new. */
  exportFor?(person: Person): Promise<unknown>;
  /** Runs in the erasure's transaction. Throwing refuses the whole erasure. */
  erase(person: Person): Promise<void>;
}

/** The service through which a module joins exports and erasures. */
export const PersonalData: Service<PersonalData, 'many'> = manyService('PersonalData');
