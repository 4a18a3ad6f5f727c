import { Document, serializeToWellFormedString, type Element } from 'slimdom';
import { plainText } from '../plain-text.js';

const URN = 'urn:un:unece:uncefact:data:standard';
const namespaces = new Map([
  ['rsm', `${URN}:CrossIndustryInvoice:100`],
  ['ram', `${URN}:ReusableAggregateBusinessInformationEntity:100`],
  ['qdt', `${URN}:QualifiedDataType:100`],
  ['udt', `${URN}:UnqualifiedDataType:100`],
]);

/**
 * Writes nested objects as a Cross Industry Invoice. A key is an element's name, in `ram` unless it
 * has a prefix, or `@name` for an attribute, or `#` for text. Whatever is empty or false is left out.
 */
export function xmlOf(contents: object): string {
  const document = new Document();

  function elementOf(key: string, value: unknown, indent: string): Element {
    const name = key.includes(':') ? key : `ram:${key}`;
    const element = document.createElementNS(namespaces.get(name.slice(0, 3)) ?? null, name);
    const entries = Object.entries(typeof value === 'object' && value ? value : { '#': value });
    for (const [part, given] of entries)
      for (const one of [given].flat().filter((each) => each === 0 || Boolean(each))) {
        if (part === '#') element.append(plainText(String(one)) || '-');
        else if (part.startsWith('@')) element.setAttribute(part.slice(1), String(one));
        else element.append(`${indent}  `, elementOf(part, one, `${indent}  `));
      }
    if (element.childElementCount > 0) element.append(indent);
    return element;
  }

  const root = elementOf('rsm:CrossIndustryInvoice', contents, '\n');
  for (const [prefix, urn] of namespaces)
    root.setAttributeNS('http://www.w3.org/2000/xmlns/', `xmlns:${prefix}`, urn);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serializeToWellFormedString(root)}\n`;
}
