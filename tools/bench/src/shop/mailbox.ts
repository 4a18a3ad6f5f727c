import { mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { check } from '../client.js';

const PATIENCE_MS = 60_000;

/** The folder of a shop's mail. Watching it tells when a sale's work is done, and costs the database nothing. */
export interface Mailbox {
  /** Notes a sale, whose mail is now due. */
  expect(): void;
  /** Resolves when every mail that is due has come. It fails if none comes for a minute. */
  delivered(): Promise<void>;
  /** Checks that each mail has these texts, and removes it. */
  empty(texts: readonly string[]): void;
}

/** Makes the folder. */
export function mailboxAt(folder: string): Mailbox {
  mkdirSync(folder, { recursive: true });
  const mails = (): string[] => readdirSync(folder).filter((name) => /\.(eml|json)$/.test(name));
  let due = 0;
  return {
    expect() {
      due++;
    },
    async delivered() {
      for (let [had, since] = [mails().length, performance.now()]; had < due;) {
        await setTimeout(Math.min(250, 10 + due - had));
        const has = mails().length;
        if (has > had) [had, since] = [has, performance.now()];
        if (performance.now() - since > PATIENCE_MS)
          throw new Error(`Only ${had} of ${due} mails came to ${folder}.`);
      }
    },
    empty(texts) {
      for (const path of mails().map((name) => join(folder, name))) {
        const mail = readFileSync(path, 'utf8');
        check(
          texts.every((text) => mail.includes(text)),
          { wanted: texts, mail },
        );
        rmSync(path);
      }
      due = 0;
    },
  };
}
