import { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { decodeXML } from 'entities';
// @ts-expect-error The package has no types. `XmlParser` has as much of it as is used here.
import { Parser } from 'saxen';
import { RandomAccessReader, fromRandomAccessReaderPromise, type Entry } from 'yauzl';
import { LARGEST_UNPACKED_WORKBOOK, LONGEST_ROW, tooLarge } from '../../limits.js';
import type { TemporaryFile } from '../../temporary-file.js';

const MOST_PARTS = 20_000;

interface XmlParser {
  on(event: 'openTag', listener: XmlListener['open']): this;
  on(event: 'closeTag' | 'text' | 'cdata', listener: (nameOrText: string) => void): this;
  write(xml: string): this;
  end(): void;
}

/** Takes a part's elements as they come. Names have no prefix, and text has no entities. */
export interface XmlListener {
  open(name: string, attributes: () => Record<string, string | undefined>): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** The XML parts of a workbook, by their paths. */
export interface Archive {
  /** Unpacked. 0 if there is no such part. */
  sizeOf(path: string): number;
  /** Gives the part to the listener piece by piece. After each it yields how much is done, from 0 to 1. */
  stream(path: string, listener: XmlListener): AsyncIterable<number>;
  /** Gives the whole part to the listener. A part that is not there has no elements. */
  read(path: string, listener: XmlListener): Promise<void>;
}

/** Refuses by the sizes that the archive states. Unpacking fails as soon as a part outgrows its stated size. */
export async function openArchive(file: TemporaryFile): Promise<Archive> {
  const zip = await fromRandomAccessReaderPromise(new FileReader(file), file.size, {
    autoClose: false,
  });
  if (zip.entryCount > MOST_PARTS)
    throw tooLarge(`The workbook has more than ${MOST_PARTS} parts. Save it as CSV.`);
  const parts = new Map<string, Entry>();
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    if (!/\.(xml|rels)$/i.test(entry.fileName)) continue;
    parts.set(entry.fileName.toLowerCase(), entry);
    if ((unpacked += entry.uncompressedSize) <= LARGEST_UNPACKED_WORKBOOK) continue;
    const limit = `${LARGEST_UNPACKED_WORKBOOK / 1e6} MB`;
    throw tooLarge(`The workbook unpacks to more than ${limit}. Save it as CSV.`);
  }

  async function* stream(path: string, listener: XmlListener): AsyncGenerator<number> {
    const entry = parts.get(path.toLowerCase());
    if (!entry) return;
    let [done, lastTagAt] = [0, 0];
    const parser = new (Parser as new () => XmlParser)()
      .on('openTag', (name, attributes) => {
        lastTagAt = done;
        listener.open(localName(name), attributes);
      })
      .on('closeTag', (name) => listener.close?.(localName(name)))
      .on('text', (text) => listener.text?.(text.includes('&') ? decodeXML(text) : text))
      .on('cdata', (text) => listener.text?.(text));
    const decoder = new StringDecoder();
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      done += chunk.length;
      parser.write(decoder.write(chunk));
      // The parser keeps an unfinished text or tag, and searches it again with every chunk.
      if (done - lastTagAt > LONGEST_ROW)
        throw tooLarge(`The workbook has a cell of more than ${LONGEST_ROW} bytes.`);
      yield done / entry.uncompressedSize;
    }
    parser.end();
  }

  return {
    stream,
    sizeOf: (path) => parts.get(path.toLowerCase())?.uncompressedSize ?? 0,
    async read(path, listener) {
      const pieces = stream(path, listener);
      while (!(await pieces.next()).done);
    },
  };
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

class FileReader extends RandomAccessReader {
  readonly #file: TemporaryFile;

  constructor(file: TemporaryFile) {
    super();
    this.#file = file;
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.#file.chunks(1 << 16, start, end), { objectMode: false });
  }

  /** Listing the parts takes two small reads for each, which a stream would make slow. */
  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null) => void,
  ): void {
    const copied = this.#file.read(position, position + length).copy(buffer, offset);
    setImmediate(callback, copied < length ? new Error('the archive is cut short') : null);
  }
}
