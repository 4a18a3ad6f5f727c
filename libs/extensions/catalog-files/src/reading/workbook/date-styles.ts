import { decodeXML } from 'entities';
import type { Archive } from './archive.js';

/** The built-in number formats that show a day, East Asian ones included. */
const BUILT_IN_DATE = /^(1[4-7]|22|2[7-9]|3[0-16]|5[0-8])$/;

/** The indexes of the cell styles that show a number as a day. Nothing else tells a day from a number. */
export async function readDateStyles(archive: Archive, path: string): Promise<ReadonlySet<number>> {
  const ownFormats = new Map<string, boolean>();
  const styles = new Set<number>();
  let [index, section] = [0, ''];
  await archive.read(path, {
    open(name, attributes) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      if (section === 'numFmts' && name === 'numFmt') {
        const { numFmtId = '', formatCode = '' } = attributes();
        ownFormats.set(numFmtId, showsDay(decodeXML(formatCode.slice(0, 1000))));
      } else if (section === 'cellXfs' && name === 'xf') {
        const { numFmtId = '' } = attributes();
        if (ownFormats.get(numFmtId) ?? BUILT_IN_DATE.test(numFmtId)) styles.add(index);
        index++;
      }
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}

/** Letters count only outside quotation marks, brackets and escapes, and never beside a digit's place. */
function showsDay(format: string): boolean {
  const code = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return /[dy]/i.test(code) && !/[0#]/.test(code.replace(/s\.0+/i, ''));
}
