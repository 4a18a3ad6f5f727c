import type { Provision } from '@mortise/modules';
import { provideCommand } from '@mortise/web-core';
import { News } from './news.js';

export const addCommand: Provision = provideCommand({
  usage: 'news add <title> [text]',
  description: 'publish a post, and print its path',
  options: {
    '--author <name>': 'who wrote it',
    '--on <day>': 'the day to publish it, such as 2030-12-31 (default: today)',
  },
  uses: { news: News },
  async run({ news }, [title = '', text], { author, on }) {
    const { id } = await news.save({
      title,
      text,
      author: author?.toString(),
      publishedOn: on?.toString(),
    });
    return `/news/${id}`;
  },
});
