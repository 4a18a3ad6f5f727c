import { posix } from 'node:path';
import { messageOf } from '@mortise/modules';
import { decodeXML } from 'entities';
import { Fault, quoted } from '../../findings.js';
import { LARGEST_FILE, tooLarge } from '../../limits.js';
import type { TemporaryFile } from '../../temporary-file.js';
import { headOf, type Sheet, type SheetRow } from '../sheet.js';
import { openArchive, type Archive } from './archive.js';
import { readDateStyles } from './date-styles.js';
import { readSharedTexts } from './shared-texts.js';
import { sheetRows, type Workbook } from './sheet-rows.js';

const MOST_SHEETS = 1000;
/** The fewest bytes with which a cell can refer to a shared text. */
const SHORTEST_CELL = '<c t="s"><v>0</v></c>'.length;

/** The sheets of an `.xlsx` file, in order. Its shared texts go into `spare`. */
export async function* workbookSheets(
  file: TemporaryFile,
  spare: TemporaryFile,
): AsyncGenerator<Sheet> {
  const { workbook, sheets } = await open(file, spare).catch(asFault);
  for (const [path, name] of sheets) {
    async function* rows(): AsyncGenerator<SheetRow> {
      try {
        yield* sheetRows(workbook, path);
      } catch (error) {
        asFault(error);
      }
    }
    const checkLimits = (): Promise<void> => checkRepeatedTexts(workbook, path).catch(asFault);
    yield { name, delimiter: '', rows, checkLimits, head: await headOf(rows()) };
  }
}

/** A small sheet can refer to one long text very often. Only if it might is it gone through twice. */
async function checkRepeatedTexts({ archive, texts }: Workbook, path: string): Promise<void> {
  if ((archive.sizeOf(path) / SHORTEST_CELL) * texts.longest <= LARGEST_FILE) return;
  let [bytes, isShared, value] = [0, false, ''];
  await archive.read(path, {
    open(name, attributes) {
      if (name === 'c') [isShared, value] = [attributes().t === 's', ''];
    },
    text(text) {
      if (isShared) value += text;
    },
    close(name) {
      if (name === 'c' && isShared && (bytes += texts.lengthAt(Number(value))) > LARGEST_FILE)
        throw tooLarge(`The workbook's cells hold more than ${LARGEST_FILE / 1e9} GB. Split it.`);
    },
  });
}

function asFault(error: unknown): never {
  if (error instanceof Fault) throw error;
  throw new Fault(
    'not-text',
    `This archive is not an .xlsx workbook that can be read (${quoted(messageOf(error))}). Save it as CSV.`,
  );
}

/** `sheets` has each sheet's name by its path. */
async function open(
  file: TemporaryFile,
  spare: TemporaryFile,
): Promise<{ workbook: Workbook; sheets: ReadonlyMap<string, string> }> {
  const archive = await openArchive(file);
  const paths = await partsOf(archive);
  const sheets = new Map<string, string>();
  let epoch = Date.UTC(1899, 11, 30);
  await archive.read('xl/workbook.xml', {
    open(element, attributes) {
      if (element === 'workbookPr' && /^(1|true)$/.test(attributes().date1904 ?? ''))
        epoch = Date.UTC(1904, 0, 1);
      if (element !== 'sheet') return;
      const [, id = ''] = Object.entries(attributes()).find(([key]) => key.endsWith(':id')) ?? [];
      sheets.set(paths.get(id) ?? '', decodeXML(attributes().name ?? ''));
      if (sheets.size > MOST_SHEETS)
        throw tooLarge(`The workbook has more than ${MOST_SHEETS} sheets. Save one as CSV.`);
    },
  });
  if (sheets.size === 0) throw new Error('it has no sheets');
  const texts = await readSharedTexts(
    archive,
    paths.get('sharedStrings') ?? 'xl/sharedStrings.xml',
    spare,
  );
  const dateStyles = await readDateStyles(archive, paths.get('styles') ?? 'xl/styles.xml');
  return { sheets, workbook: { archive, texts, dateStyles, epoch } };
}

/** The path of each part, by its id and by its kind. */
async function partsOf(archive: Archive): Promise<ReadonlyMap<string, string>> {
  const paths = new Map<string, string>();
  await archive.read('xl/_rels/workbook.xml.rels', {
    open(element, attributes) {
      if (element !== 'Relationship') return;
      const { Id = '', Type = '', Target = '' } = attributes();
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });
  return paths;
}
