import type { Database } from '@mortise/database';

/** The refunds that shoppers have been told of, each with the event whose letter told them. */
export interface ToldRefunds {
  /** Whether this event is the one to tell of the refund. A retry of it gets the same answer. */
  claim(refundId: string, eventId: string): Promise<boolean>;
  has(refundId: string): Promise<boolean>;
  /** With an event, it gives up only that event's claim. */
  forget(refundId: string, eventId?: string): Promise<void>;
}

export function createToldRefunds(database: Database): ToldRefunds {
  const tables = database.tables<{ mail_told_refunds: { refund_id: string; event_id: string } }>();
  const find = (refundId: string): Promise<{ event_id: string } | undefined> =>
    tables
      .selectFrom('mail_told_refunds')
      .select('event_id')
      .where('refund_id', '=', refundId)
      .executeTakeFirst();

  return {
    async claim(refundId, eventId) {
      await tables
        .insertInto('mail_told_refunds')
        .values({ refund_id: refundId, event_id: eventId })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      return (await find(refundId))?.event_id === eventId;
    },

    has: async (refundId) => (await find(refundId)) !== undefined,

    async forget(refundId, eventId) {
      const removal = tables.deleteFrom('mail_told_refunds').where('refund_id', '=', refundId);
      await (eventId ? removal.where('event_id', '=', eventId) : removal).execute();
    },
  };
}
