import { randomUUID } from 'node:crypto';
import { visitorAt, type VisitedPage } from '../visitor.js';
import { staffOf } from './staff.js';
import type { Handler } from './web-exports.js';

/** Where the stand-in hosts show a slot. */
export const SLOT_PATH = '/-/slot/';

/** Props need not be JSON, so they wait here for the server, which runs in the test's process. */
const waiting = new Map<string, { readonly slot: object; readonly props: object }>();

/** Opens a page of `standInHosts` that has one slot and nothing else. `staff` is added to the props from `headers`. */
export async function slotAt(
  address: string,
  slot: { readonly name: string },
  props: object = {},
  headers: Record<string, string> = {},
): Promise<VisitedPage> {
  const id = randomUUID();
  waiting.set(id, { slot, props });
  try {
    return await visitorAt(address, headers).open(SLOT_PATH + id);
  } finally {
    waiting.delete(id);
  }
}

/** Answers the request that `slotAt` makes. */
export const showSlot: Handler = async (visit) => {
  const asked = waiting.get(visit.params.raw('id'));
  if (!asked) throw new Error('Open this page with slotAt().');
  const props = { staff: staffOf(visit.request), ...asked.props };
  return { title: '', body: await visit.slot(asked.slot, props) };
};
