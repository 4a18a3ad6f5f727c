import { createHash } from 'node:crypto';
import { Visitor, parseSync, type Span } from 'oxc-parser';

/** One way to break a function: other text in place of a span of its file. */
export interface Break extends Span {
  readonly file: string;
  readonly line: number;
  readonly replacement: string;
  readonly description: string;
}

const OPPOSITES: Readonly<Record<string, string>> = {
  ...{ '===': '!==', '!==': '===', '<': '>=', '>=': '<', '>': '<=', '<=': '>' },
  ...{ '+': '-', '-': '+', '*': '/', '/': '*', '&&': '||', '||': '&&' },
};

/** Every break of the functions in a file: an empty body, a lost statement, or a decision reversed. */
export function breaksIn(file: string, source: string): Break[] {
  const breaks: Break[] = [];
  const functions: Span[] = [];
  const textOf = ({ start, end }: Span): string => source.slice(start, end);

  function add(span: Span, replacement: string, verb: string, shown: Span = span): void {
    const { start, end } = span;
    if (!functions.some((body) => body.start <= start && end <= body.end)) return;
    const line = source.slice(0, shown.start).split('\n').length;
    const description = `${verb}: ${textOf(shown).replace(/\s+/g, ' ').slice(0, 90)}`;
    breaks.push({ file, start, end, line, replacement, description });
  }
  function empty(node: Span & { body: Span | null }): void {
    if (!node.body || /^(\{\s*\}|undefined)$/.test(textOf(node.body))) return;
    functions.push(node.body);
    add(node.body, '{}', 'emptied', node);
  }
  function reverse({ test }: { test: Span }): void {
    add(test, `!(${textOf(test)})`, 'reversed');
  }
  function swap(node: Span & { left: Span; operator: string; right: Span }): void {
    const opposite = OPPOSITES[node.operator];
    if (opposite === undefined) return;
    const swapped = `((${textOf(node.left)}) ${opposite} (${textOf(node.right)}))`;
    add(node, swapped, `${node.operator} became ${opposite}`);
  }
  const drop = (node: Span): void => add(node, ';', 'dropped');

  new Visitor({
    ArrowFunctionExpression: empty,
    FunctionDeclaration: empty,
    FunctionExpression: empty,
    IfStatement: reverse,
    ConditionalExpression: reverse,
    BinaryExpression: swap,
    LogicalExpression: swap,
    ExpressionStatement: drop,
    ThrowStatement: drop,
  }).visit(parseSync(file, source).program);
  return breaks;
}

/** The source with one break in it. */
export function broken(source: string, { start, end, replacement }: Break): string {
  return source.slice(0, start) + replacement + source.slice(end);
}

/** A sample that depends only on the seed and the source. A larger one begins with the smaller. */
export function sampleOf(breaks: readonly Break[], count: number, seed: number): Break[] {
  const lotOf = ({ file, start, replacement }: Break): string =>
    createHash('sha256').update([seed, file, start, replacement].join()).digest('hex');
  return breaks
    .map((one) => ({ one, lot: lotOf(one) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .slice(0, count)
    .map(({ one }) => one);
}
