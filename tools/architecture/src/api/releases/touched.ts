/** One line of a record's list of exports. */
const EXPORT = /^ {2}(?:type )?([^\s,]+).*,\n/gm;
const LIST = /^declare namespace entry0 \{\nexport \{\n[^]*?^\};\n\}\n/m;
const NAME = /[\p{ID_Continue}$]+/gu;
const DECLARED =
  /^(?:import (?:\{ (?:\S+ as )?|\* as )?|declare (?:abstract |const (?=enum ))?\w+ )([\p{ID_Continue}$]+)/u;

/**
 * A record with only the exports that could have changed: those that lead to a declaration whose
 * text differs today. The others are the same types, and comparing them is most of the cost.
 */
export function touchedPartOf(record: string, today: string): string | undefined {
  const [before, after] = [statementsIn(record), statementsIn(today)];
  const touched = new Set(
    [...before.keys(), ...after.keys()].filter((name) => before.get(name) !== after.get(name)),
  );
  const mentions = [...before].map(([name, text]) => ({ name, words: new Set(text.match(NAME)) }));
  for (const changed of touched)
    for (const { name, words } of mentions) if (words.has(changed)) touched.add(name);

  const list = LIST.exec(record)?.[0];
  // A statement with no name cannot be traced, so then everything is compared.
  if (list === undefined || touched.has('')) return record;
  const lines = new Set(LIST.exec(today)?.[0].match(EXPORT));
  const shorter = list.replace(EXPORT, (line, name: string) =>
    touched.has(name) || !lines.has(line) ? line : '',
  );
  return shorter.search(EXPORT) < 0 ? undefined : record.replace(LIST, () => shorter);
}

/** The text of a record's imports and declarations, by the name that they declare. */
function statementsIn(record: string): Map<string, string> {
  const statements = new Map<string, string>();
  const body = record.replace(LIST, '').replace(/^(\/\/ export |export \{ entry0 ).*\n/gm, '');
  for (const text of body.split(/^(?=declare |import )/m)) {
    const name = DECLARED.exec(text)?.[1] ?? '';
    if (text !== '') statements.set(name, (statements.get(name) ?? '') + text);
  }
  return statements;
}
