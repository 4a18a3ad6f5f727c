import { addedParent, addedPrefix, isoCodes, leftOut, misnamedInEnglish } from './additions.js';
import { addedNames, shownNames } from './names.js';
import type { PostalCountry, Sources } from './sources.js';

interface Entry {
  readonly code: string;
  readonly parent: string;
  prefix: string;
  /** The name in the country's own script, if that is not Latin. */
  local: string;
  /** The first is the one to show. */
  names: string[];
}

/** One country's regions: ISO's tree, with the post's names and prefixes and CLDR's English names. */
export function regionRows(
  country: string,
  { sub_regions: postal = [] }: PostalCountry,
  { iso, english }: Sources,
): string[][] {
  const entries = iso
    .filter(({ code }) => code.startsWith(`${country}-`) && !leftOut.test(code))
    .map(({ code, name, parent }): Entry => {
      const translated = english[code.replace('-', '').toLowerCase()];
      const names = translated && !misnamedInEnglish.test(code) ? [name, translated] : [name];
      return { code: code.slice(3), parent: parent.slice(3), prefix: '', local: '', names };
    });

  for (const { key, zip = '', name } of postal) {
    const shown = name.latin ?? name.default;
    const names = [shown, ...Object.values(name), key];
    // The post keeps some codes that ISO has changed since, so those regions are matched by name.
    const entry =
      entries.find(({ code }) => code === (isoCodes[`${country}-${key}`] ?? key)) ??
      entries.find((one) =>
        one.names.some((known) => bare(known) === bare(shown.replace(/ County$/, ''))),
      );
    const facts = { prefix: zip, local: name.latin ? name.default : '' };
    if (entry) Object.assign(entry, facts, { names: [...names, ...entry.names] });
    else
      entries.push({
        code: bare(/^[\w. ]+$/.test(key) ? key : shown),
        parent: '',
        names,
        ...facts,
      });
  }

  return entries.map(({ code, parent, prefix, local, names }) => {
    const full = `${country}-${code}`;
    const all = new Set([shownNames[full] ?? [], names].flat().concat(addedNames[full] ?? []));
    const others = [...all].filter((one, index) => index === 0 || (one !== code && one !== local));
    return [
      country,
      code,
      addedParent(full) ?? parent,
      addedPrefix(full) ?? prefix,
      local,
      ...others,
    ];
  });
}

function bare(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toUpperCase();
}
