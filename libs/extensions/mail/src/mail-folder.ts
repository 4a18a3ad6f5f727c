import { createHash } from 'node:crypto';
import { mkdir, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inBatches } from '@mortise/database';

/** The sale or the account that a letter is about. */
export interface Topic {
  readonly id: string;
  isErased(): Promise<boolean>;
}

/** The headers by which a file with no tag is recognised. */
export interface Heading {
  readonly to: string;
  readonly subject: string;
}

/** A file's name has a tag for its topic, so that an erasure need not read it. The id itself is a right to the sale. */
function tagOf(topicId: string): string {
  return createHash('sha256').update(topicId).digest('hex').slice(0, 16);
}

export async function writeMailFile(
  folder: string,
  id: string,
  bytes: Parameters<typeof writeFile>[1],
  topic?: Topic,
): Promise<void> {
  const path = join(folder, topic ? `${id}.${tagOf(topic.id)}.eml` : `${id}.eml`);
  const write = (): Promise<void> => writeFile(path, bytes, { mode: 0o600 });
  await write().catch(() => mkdir(folder, { recursive: true }).then(write));
  // An erasure that came while the letter was being written has not seen this file.
  if (await topic?.isErased()) await rm(path, { force: true });
}

/** Removes the files about these topics, and those without a tag whose heading passes the test. */
export async function removeMailFiles(
  folder: string,
  topicIds: readonly string[],
  isTheirs: (heading: Heading) => boolean,
): Promise<void> {
  const tags = new Set(topicIds.map(tagOf));
  for (const names of inBatches((await ifThere(readdir(folder))) ?? [], 50)) {
    await Promise.all(
      names.map(async (name) => {
        const [isOurs, tag] = /^(?:evt_\w+|\w+\.(\w{16}))\.eml$/.exec(name) ?? [];
        const path = join(folder, name);
        if (isOurs && (tag ? tags.has(tag) : isTheirs(await headingOf(path))))
          await rm(path, { force: true });
      }),
    );
  }
}

async function headingOf(path: string): Promise<Heading> {
  const { decodeWords } = await import('postal-mime');
  const [head = ''] = ((await ifThere(readFile(path, 'utf8'))) ?? '').split(/\r?\n\r?\n/, 1);
  const unfolded = head.replace(/\r?\n[ \t]+/g, ' ');
  const [, to = ''] = /^To: *<?([^>\r\n]*)/m.exec(unfolded) ?? [];
  const [, subject = ''] = /^Subject: *(.*)/m.exec(unfolded) ?? [];
  return { to, subject: decodeWords(subject) };
}

function ifThere<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (error instanceof Error && 'code' in error && error.code === 'ENOENT') return undefined;
    throw error;
  });
}
