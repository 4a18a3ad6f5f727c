import type { Comment, EcmaScriptModule, OxcError, ParseResult, ParserOptions } from 'oxc-parser';
import { parse, parseSync } from 'oxc-parser';
import * as native from 'oxc-parser/src-js/bindings';
import { ArchitectureError } from '../../error.js';
import { linesOf } from './parsed.js';

/** What the parser knows of a file without a syntax tree. Each part can be taken once. */
export interface Outline {
  module(): EcmaScriptModule;
  comments(): Comment[];
}

// Writing out the tree is three quarters of the parser's work, and cannot be switched off. But the parser drops the
// tree at a fatal error and keeps the rest, so an outline is had by ending the text with one. If that is the only
// error, and is where we put it, all before it has parsed. The `const` shows up a statement that was left open.
const ending = '\nconst $end=0;export{$end};}';

/** Checks a file's syntax on another thread. It gives nothing when in doubt, and then `parseTree` must decide. */
export async function parseOutline(path: string, text: string): Promise<Outline | undefined> {
  const result = await native.parse(path, text + ending, optionsFor(path));
  const [error, other] = result.errors;
  const isOurs = error?.labels[0]?.start === text.length + ending.length - 1;
  if (!isOurs || other || text.trimEnd().endsWith('export')) return undefined;
  return { module: () => withoutEnding(result.module, text), comments: () => result.comments };
}

/** The module record of a text whose outline has been parsed before. */
export function moduleOf(path: string, text: string): EcmaScriptModule {
  return withoutEnding(native.parseSync(path, text + ending, optionsFor(path)).module, text);
}

/** Parses a file in full on another thread. */
export async function parseTree(path: string, text: string): Promise<ParseResult> {
  const result = await parse(path, text, optionsFor(path));
  return faultOf(result) ? parseTreeSync(path, text) : result;
}

/** Parses a file in full, as what it appears to be, or else as CommonJS or as a module. */
export function parseTreeSync(path: string, text: string): ParseResult {
  const result = parseSync(path, text, optionsFor(path));
  const fault = faultOf(result);
  if (!fault) return result;
  for (const sourceType of ['commonjs', 'module'] as const) {
    const retried = parseSync(path, text, { ...optionsFor(path), sourceType });
    if (!faultOf(retried)) return retried;
  }
  const line = linesOf(text)(fault.labels[0]?.start ?? 0);
  throw new ArchitectureError(
    `${path}:${line} does not parse: ${fault.message.replace(/\.?$/, '.')}`,
  );
}

/** The parser also makes some of the compiler's checks, which old declarations fail. They leave the tree whole. */
function faultOf(result: ParseResult): OxcError | undefined {
  const errors = result.errors.filter(({ severity }: { severity: string }) => severity === 'Error');
  const isWhole = errors.length > 0 && result.program.body.length > 0;
  return errors.find(({ code }) => !isWhole || code?.scope !== 'TS');
}

function optionsFor(path: string): ParserOptions {
  return /\.[cm]?js$/.test(path) ? { lang: 'jsx' } : {};
}

function withoutEnding(module: EcmaScriptModule, text: string): EcmaScriptModule {
  return {
    ...module,
    staticExports: module.staticExports.filter(({ start }) => start < text.length),
  };
}
