import { Fault, quoted } from '../findings.js';

export type DecimalMark = '.' | ',';

const patterns: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:([,' ])\d{3})(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:([.' ])\d{3})(?:\2\d{3})*)(?:,\d*)?$/,
};

/** The cell as a plain decimal, if it is a number when written with this mark. */
function reading(text: string, mark: DecimalMark): string | undefined {
  const signed = text
    .replace(/\s/g, ' ')
    .replace(/’/g, "'")
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
  const [, sign = '', digits = ''] = /^([-+−]?) ?(.*)$/.exec(signed) ?? [];
  if (!/\d/.test(digits) || !patterns[mark].test(digits)) return undefined;
  const [whole = '', fraction = ''] = digits.split(mark);
  const minus = sign === '' || sign === '+' ? '' : '-';
  return `${minus}${whole.replace(/\D/g, '') || '0'}${fraction && `.${fraction}`}`;
}

/** The decimal mark that a cell proves. `12,50` proves a comma, and `1,800` proves nothing. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [point, comma] = [reading(text, '.'), reading(text, ',')];
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? ',' : '.';
}

/** Reads a number as people write it, and returns it as a plain decimal such as `-1234.50`. */
export function readDecimal(text: string, mark: DecimalMark | undefined, cell: string): string {
  if (/^\d+(\.\d\d?)?$/.test(text)) return text;
  const [point, comma] = [reading(text, '.'), reading(text, ',')];
  if (point !== undefined && comma !== undefined) {
    if (point === comma || mark !== undefined) return mark === ',' ? comma : point;
    const message = `${quoted(cell)} could be ${point} or ${comma}, and the rest of the file does not say which. Pass --decimal-mark point or --decimal-mark comma.`;
    throw new Fault('ambiguous-number', message);
  }
  const only = point ?? comma ?? withoutExponent(text);
  if (only !== undefined) return only;
  throw new Fault('invalid-number', `${quoted(cell)} is not a number.`);
}

/** `1.25E+01` is 12.5. The point is moved in the text, so that nothing is rounded. */
function withoutExponent(text: string): string | undefined {
  const [, sign = '', whole, fraction = '', exponent] =
    /^(-?)(\d)(?:[.,](\d+))?E([+-]?\d\d?)$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const zeros = '0'.repeat(100);
  const digits = zeros + whole + fraction + zeros;
  const point = zeros.length + 1 + Number(exponent);
  return sign + `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/^0+(?=\d)|\.?0*$/g, '');
}
