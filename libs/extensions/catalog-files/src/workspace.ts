import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { MortiseError, messageOf } from '@mortise/modules';
import { Fault } from './findings.js';
import { Spool } from './spool.js';

const LARGEST_FILE = 1_000_000_000;

/** A file, by its path or as its bytes. */
export type ImportSource =
  | string
  | { readonly name: string; readonly bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array> };

export interface Workspace {
  /** The file is read several times, so it must not change in between, and may be a pipe. */
  readonly copy: (source: ImportSource) => Promise<string>;
  readonly newSpool: <Row>() => Spool<Row>;
}

/** Runs `work` with temporary files, and removes them afterwards. */
export async function withWorkspace<T>(work: (workspace: Workspace) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'mortise-import-'));
  const spools: { close(): void }[] = [];
  try {
    return await work({
      copy: (source) => copy(source, join(folder, 'file')),
      newSpool<Row>() {
        const spool = new Spool<Row>(join(folder, `spool-${spools.length}`));
        spools.push(spool);
        return spool;
      },
    });
  } finally {
    for (const spool of spools) spool.close();
    await rm(folder, { recursive: true });
  }
}

async function copy(source: ImportSource, target: string): Promise<string> {
  async function* limited(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of typeof source === 'string'
      ? (createReadStream(source) as AsyncIterable<Buffer>)
      : source.bytes) {
      size += chunk.length;
      if (size > LARGEST_FILE)
        throw new Fault(
          'file-too-large',
          `The file is larger than ${LARGEST_FILE / 1e9} GB. Split it.`,
        );
      yield chunk;
    }
  }
  try {
    await pipeline(limited(), createWriteStream(target));
    return target;
  } catch (error) {
    if (error instanceof Fault || MortiseError.is(error)) throw error;
    throw new MortiseError(
      'invalid',
      'unreadable-file',
      `Cannot read ${typeof source === 'string' ? source : source.name}: ${messageOf(error)}`,
    );
  }
}
