import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { MortiseError, messageOf } from '@mortise/modules';
import { Fault } from './findings.js';
import { LARGEST_FILE, tooManyBytes } from './limits.js';
import { Spool } from './spool.js';
import { TemporaryFile } from './temporary-file.js';

/** A file, by its path or as its bytes. */
export type ImportSource =
  | string
  | {
      readonly name: string;
      readonly bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
      /** How many bytes will come, if that is known. Too many are then refused unread. */
      readonly size?: number | undefined;
    };

export interface Workspace {
  /** The file is read several times, so it must not change in between, and may be a pipe. */
  readonly copy: (source: ImportSource) => Promise<TemporaryFile>;
  readonly newFile: () => TemporaryFile;
  readonly newSpool: <Row>() => Spool<Row>;
}

/** Runs `work` with temporary files, and gives their space back afterwards. */
export async function withWorkspace<T>(work: (workspace: Workspace) => Promise<T>): Promise<T> {
  const files: TemporaryFile[] = [];
  function newFile(): TemporaryFile {
    const file = new TemporaryFile();
    files.push(file);
    return file;
  }
  try {
    return await work({
      copy: (source) => copy(source, newFile()),
      newFile,
      newSpool: () => new Spool(newFile()),
    });
  } finally {
    for (const file of files) file.close();
  }
}

async function copy(source: ImportSource, target: TemporaryFile): Promise<TemporaryFile> {
  try {
    const { size = 0 } = typeof source === 'string' ? await stat(source) : source;
    if (size > LARGEST_FILE) throw tooManyBytes();
    for await (const chunk of typeof source === 'string'
      ? (createReadStream(source, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>)
      : source.bytes) {
      if (target.size + chunk.length > LARGEST_FILE) throw tooManyBytes();
      target.append(chunk);
    }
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
