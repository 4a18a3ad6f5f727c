import type { Database } from '@mortise/database';
import { mentionTestFor, type PersonalData } from '@mortise/personal-data';
import { createDeliveryStore } from './delivery-store.js';

/** Events only copy what other holders export. Erasure removes those that mention the person, in any state. */
export function createEventData({ database }: { readonly database: Database }): PersonalData {
  const store = createDeliveryStore(database);
  return { name: 'events', erase: (person) => store.removeMentions(mentionTestFor(person)) };
}
