import { ifProvided } from '@mortise/modules';
import { Brand, type MailBlock, type Mailer } from '@mortise/web-kit';
import { htmlOf } from './html.js';
import type { Letter, Line } from './letter.js';
import type { Topic } from './mail-folder.js';
import { textOf } from './plain-text.js';
import { createPostbox } from './postbox.js';
import { MailSettings, merchantOf, senderOf } from './settings.js';

/** Renders a letter and sends it. */
export type Post = (id: string, letter: Letter, topic?: Topic) => Promise<void>;

export const postNeeds = { settings: MailSettings, brand: ifProvided(Brand) };

export interface PostNeeds {
  readonly settings: MailSettings;
  readonly brand: Brand | undefined;
}

export function createPost({ settings, brand }: PostNeeds): Post {
  const name = brand?.name;
  const send = createPostbox({ ...settings, from: senderOf(settings, name) });
  return (id, letter, topic) =>
    send(id, { ...letter, text: textOf(letter, name), html: htmlOf(letter, name) }, topic);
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
