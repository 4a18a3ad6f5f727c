import { connect } from '@mortise/database/connect';
import { closeAfter, databases, manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { newsSchema } from './migrations.js';
import { createNews } from './news.js';

describe.each(databases)('on $name', ({ newUrl }) => {
  async function setUp() {
    const clock = manualClock();
    return {
      clock,
      news: createNews({
        database: closeAfter(await connect(await newUrl(), [newsSchema])),
        clock,
      }),
    };
  }

  it('keeps a post from shoppers until its day', async () => {
    const { news, clock } = await setUp();
    const tomorrow = new Date(clock.now().getTime() + 86_400_000).toISOString().slice(0, 10);
    const later = await news.save({ title: 'Later', publishedOn: tomorrow });
    const now = await news.save({ title: ' Now ' });
    expect([await news.latest(5), await news.published(later.id)]).toEqual([[now], undefined]);
    clock.advance(86_400);
    expect((await news.latest(5)).map(({ title }) => title)).toEqual(['Later', 'Now']);
  });

  it('replaces no post that does not exist', async () => {
    const { news } = await setUp();
    await expect(news.save({ title: 'Lost' }, 1)).rejects.toMatchObject({
      code: 'record-not-found',
    });
  });

  it('names the faulty field', async () => {
    const { news } = await setUp();
    await expect(news.save({ title: ' ' })).rejects.toMatchObject({
      details: { fields: { title: expect.any(String) } },
    });
    await expect(news.save({ title: 'x', publishedOn: '2030-02-30' })).rejects.toMatchObject({
      details: { fields: { publishedOn: expect.any(String) } },
    });
    await expect(news.save({ title: 'x', author: 'x'.repeat(201) })).rejects.toMatchObject({
      details: { fields: { author: expect.any(String) } },
    });
    expect(await news.all()).toEqual([]);
  });
});
