import { MortiseError, faultInDays } from '@mortise/modules';

const LONGEST_LINE = 200;

/** One piece of news. */
export interface Post {
  readonly id: number;
  readonly title: string;
  readonly author: string;
  /** Plain text. A blank line begins a paragraph. */
  readonly text: string;
  /** The picture's address. */
  readonly picture: string | null;
  /** The day in the shop's time zone from which shoppers see it, such as `2030-12-31`. */
  readonly publishedOn: string;
}

/** A post as its writer gives it. With no day, it is published today. */
export type PostInput = Pick<Post, 'title'> & {
  readonly [Key in 'author' | 'text' | 'picture' | 'publishedOn']?: Post[Key] | undefined;
};

export function postOf(input: PostInput, today: string): Omit<Post, 'id'> {
  const { picture = null, publishedOn = today } = input;
  const [title, author] = [input.title.trim(), input.author?.trim() ?? ''];
  const faults = {
    title:
      (title === '' || title.length > LONGEST_LINE) &&
      `A title has 1 to ${LONGEST_LINE} characters.`,
    author: author.length > LONGEST_LINE && `An author has at most ${LONGEST_LINE} characters.`,
    publishedOn: faultInDays({ from: publishedOn, until: null }),
  };
  for (const [field, message] of Object.entries(faults)) {
    if (message)
      throw new MortiseError('invalid', 'invalid-post', message, { fields: { [field]: message } });
  }
  return { title, author, text: input.text?.trim() ?? '', picture, publishedOn };
}
