import type { Sales } from '@mortise/sale';
import type { ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import type { Note, Notes } from './notes.js';
import { EDIT } from './screens.js';

const PATH = '/api/admin/sales/:id/notes';
const params = z.object({ id: z.string() });
const note = z.object({ text: z.string(), author: z.string(), at: z.iso.datetime() });
const noteJson = ({ text, author, at }: Note): z.infer<typeof note> => ({
  text,
  author,
  at: at.toISOString(),
});

export function createApiRoutes({
  notes,
  sales,
}: {
  readonly notes: Notes;
  readonly sales: Sales;
}): ApiRoutes {
  return {
    register(api) {
      api.get(
        PATH,
        {
          config: { permission: 'sales.view' },
          schema: {
            operationId: 'listSaleNotes',
            summary: "Staff's notes on a sale, oldest first",
            params,
            response: { 200: z.object({ items: z.array(note) }) },
          },
        },
        async ({ params }) => ({
          items: (await notes.of([(await sales.get(params.id)).id])).map(noteJson),
        }),
      );
      api.post(
        PATH,
        {
          config: { permission: EDIT },
          schema: {
            operationId: 'addSaleNote',
            summary: 'Adds a note for staff, whose author is "API"',
            params,
            body: note.pick({ text: true }),
            // An answer is kept for its Idempotency-Key, where an erasure would miss the text.
            response: { 201: note.omit({ text: true }) },
          },
        },
        async ({ params, body }, reply) => {
          const { author, at } = noteJson(
            await notes.add({ saleId: params.id, text: body.text, author: 'API' }),
          );
          reply.code(201);
          return { author, at };
        },
      );
    },
  };
}
