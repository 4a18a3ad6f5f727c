import { Readable } from 'node:stream';
import type { Days } from '@mortise/modules';
import type { FastifyReply } from 'fastify';
import { booksFor, type BooksNeeds } from './books.js';

/** Streams the export. If it fails halfway the connection is broken off, so that nobody takes half a file for the whole. */
export function sendBooks(
  reply: FastifyReply,
  needs: BooksNeeds,
  days: Days,
  start = '',
): FastifyReply {
  const books = booksFor(needs, days);
  async function* text(): AsyncGenerator<string> {
    if (start) yield start;
    yield* books;
  }
  const name = ['accounting', days.from, days.until].filter(Boolean).join('_');
  return reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${name}.csv"`)
    .send(Readable.from(text(), { objectMode: false }));
}
