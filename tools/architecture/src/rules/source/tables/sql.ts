/** Stands in a text for a part that is computed. */
export const HOLE = '§';

/** A word that may be a table's name, in lower case. It is `sure` where only a table can stand. */
export interface Mention {
  readonly word: string;
  readonly sure: boolean;
}

const PART = `(?:["\`[]?[\\w${HOLE}]+["\`\\]]?)`;
const NAME = `${PART}(?:\\.${PART})*`;
const ALIASED = `${NAME}(?:\\s+(?:as\\s+)?\\w+)?`;
const pattern = (source: string, flags = 'i'): RegExp => new RegExp(source, flags);

const AS_TABLE = pattern(
  `\\b(?:(?<!distinct\\s+)from|join|into|update|references|table|truncate(?!\\s+table\\b))\\s+(?:if\\s+(?:not\\s+)?exists\\s+|only\\s+)?(${NAME})`,
  'gi',
);
const CREATES = pattern(
  `(?:(^|[;\\n${HOLE}'"\`])[ \\t]*|\\b)create\\s+(?:or\\s+replace\\s+)?(?:(?:virtual|unlogged|materialized)\\s+)?(?:table|view)\\s+(?:if\\s+not\\s+exists\\s+)?(${NAME})(\\s*\\(|\\s+(?:as|using)\\b)?`,
  'gi',
);
const ONLY_A_NAME = pattern(`^\\s*${NAME}(?:\\.\\*?)?(?:\\s+as\\s+${PART}|\\s+(?:asc|desc))?\\s*$`);
const COMMENT_OR_STRING = /--\s.*|\/\*[^]*?\*\/|(?<!\w)'((?:[^']|'')*)'/g;
const ENDS_AS_A_SENTENCE = /\w[.!?]\s*$/;

/** Each is a run of words that SQL has and prose has not. */
const SQL = [
  ...[
    // The list of a `select` does not start with an article, or with three bare words in a row.
    `\\bselect\\s+(?!(?:an?|the|your|one|any|some)\\s+(?!from\\b|as\\b)[a-z]+\\s)(?!(?:(?!(?:from|as|distinct|all|case|not|top|is|and|or|in|like|between)\\b)[a-z]+\\s+){2}(?!from\\b|into\\b)[a-z]+\\s)[^]*?\\bfrom\\b`,
    `\\b(?:insert|replace|merge)\\s+(?:or\\s+\\w+\\s+|ignore\\s+)?into\\s+${ALIASED}\\s*(?:$|[(${HOLE}]|(?:values|select|default|using|with|set)\\b)`,
    `\\bdelete\\s+from\\s+(?:only\\s+)?${ALIASED}\\s*(?:$|[;)${HOLE}]|(?:where|using|returning)\\b)`,
    `\\bupdate\\s+(?:or\\s+\\w+\\s+|only\\s+)?${ALIASED}\\s+set\\b`,
    `(?:^|[;\\n${HOLE}])\\s*(?:create|alter|drop|lock|truncate|comment\\s+on)\\s+(?:\\w+\\s+){0,2}(?:table|view|index|trigger|column|policy)\\b`,
    `(?:^|;)\\s*(?:truncate|analyze|vacuum|reindex|lock|describe)\\s+${NAME}\\s*(?:$|[;,(]|cascade|restart|in\\s.*\\bmode\\b)`,
    `^\\s*(?:pragma\\s+\\w+\\s*\\(|copy\\s+${NAME}\\s*(?:\\(|(?:from|to)\\s+(?:std|'))|(?:grant|revoke)\\s+(?:all|select|insert|update|delete)\\b)`,
    `\\bfrom\\s+${ALIASED}\\s+(?:where\\s*(?:$|[(${HOLE}]|(?:not|exists)\\b|${NAME}\\s*(?:[=<>!(]|\\s(?:is|in|not|like|between)\\b))|(?:(?:order|group)\\s+by|limit|union|(?:\\w+\\s+){0,2}join|for\\s+(?:update|share))\\b)`,
    `\\b(?:left|right|inner|outer|cross|full|natural)\\s+join\\b|\\bjoin\\s+${ALIASED}\\s+(?:on\\b[^]*=|using\\s*\\()`,
    `\\breferences\\s+${NAME}\\s*(?:\\(|on\\s+(?:delete|update)\\b)|\\b(?:text|int|integer|bigint|uuid|null|key|\\))\\s+references\\b`,
    // A piece of a statement.
    `(?:^|[${HOLE}*)])\\s*(?:from|join|into|update|references|table|using)\\s+${ALIASED}\\s*(?:$|[;,()${HOLE}])`,
    `${PART}\\.${PART}\\s*(?:[=<>]|!=|\\s(?:is\\s+(?:not\\s+)?null|in\\s*\\())|[=<>(]\\s*${PART}\\.${PART}\\s*(?:$|\\))`,
    `^\\s*(?:(?:select|order\\s+by|group\\s+by|returning)\\s+)?${NAME}\\.(?:${PART}|\\*)(?:\\s+(?:as\\s+\\w+|asc|desc))?\\s*(?:$|,)`,
  ].map((source) => pattern(source)),
  /\b(?:FROM|JOIN|INTO|UPDATE|REFERENCES|TABLE)\s+["`[]?[a-z]/,
];

/** The words of a text, in lower case. */
const wordsOf = (text: string): string[] => text.toLowerCase().match(/\w+/g) ?? [];

/** The words by which a text may name tables. Prose has none, and neither has a comment in SQL. */
export function mentionsIn(text: string, isKnownAsSql = false): Mention[] {
  if (ONLY_A_NAME.test(text)) return wordsOf(text).map((word) => ({ word, sure: false }));
  const strings: string[] = [];
  const code = text.replace(COMMENT_OR_STRING, (_, string?: string) => {
    if (string === undefined) return ' ';
    strings.push(string.replaceAll("''", "'"));
    return "''";
  });
  const isSql =
    isKnownAsSql || (!ENDS_AS_A_SENTENCE.test(code) && SQL.some((run) => run.test(code)));
  // Prose may put a name in quotes, which makes it no query.
  const quoted = strings.filter((one) => isSql || (/\s/.test(one) && !ONLY_A_NAME.test(one)));
  const inStrings = quoted.flatMap((one) => mentionsIn(one));
  if (!isSql) return inStrings;
  const tables = new Set([...code.matchAll(AS_TABLE)].flatMap(([, name = '']) => wordsOf(name)));
  return [...wordsOf(code).map((word) => ({ word, sure: tables.has(word) })), ...inStrings];
}

/** The tables and views that a text creates, without their schema. */
export function tablesCreatedIn(text: string): string[] {
  return [...text.matchAll(CREATES)].flatMap((match) => {
    const [, start, name = '', rest] = match;
    const table = /^\W?(\w+)/.exec(name.split('.').at(-1)?.replace(HOLE, '  ') ?? '')?.[1];
    return table && (start !== undefined || rest) ? [table.toLowerCase()] : [];
  });
}
