import { ifProvided, scoped, type Scoped } from '@mortise/modules';
import { Brand, type MailBlock, type Mailer } from '@mortise/web-kit';
import { htmlOf } from './html.js';
import type { Letter, Line } from './letter.js';
import type { Topic } from './mail-folder.js';
import { textOf } from './plain-text.js';
import { createPostbox, type Postbox } from './postbox.js';
import { MailSettings, merchantOf, senderOf } from './settings.js';

/** Renders a letter and sends it. */
export type Post = (id: string, letter: Letter, topic?: Topic) => Promise<void>;

export const postNeeds = {
  settings: MailSettings,
  byMarket: scoped(MailSettings),
  brand: ifProvided(Brand),
};

export interface PostNeeds {
  readonly settings: MailSettings;
  readonly byMarket: Scoped<MailSettings>;
  readonly brand: Brand | undefined;
}

export function createPost({ byMarket, brand }: PostNeeds): Post {
  const bySender = new Map<string, Postbox>();
  return (id, letter, topic) => {
    const settings = byMarket.in(letter.scope);
    const name = brand?.nameIn?.(letter.scope) ?? brand?.name;
    const from = senderOf(settings, name);
    const send = bySender.get(from) ?? createPostbox({ ...settings, from });
    bySender.set(from, send);
    return send(id, { ...letter, text: textOf(letter, name), html: htmlOf(letter, name) }, topic);
  };
}

export function createMailer(needs: PostNeeds): Mailer {
  const post = createPost(needs);
  return {
    async send({ id, to = merchantOf(needs.settings), blocks, topic, ...mail }) {
      // The id becomes a header and a file's name.
      if (!/^\w+$/.test(id))
        throw new Error(`A mail's id has only letters, digits and underscores, unlike "${id}".`);
      await post(id, { ...mail, to, paragraphs: blocks.map((one) => [lineOf(one)]) }, topic);
    },
  };
}

function lineOf(block: MailBlock): Line {
  return block.kind === 'paragraph' ? block.text : block;
}
