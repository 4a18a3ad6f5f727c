import { fromParse5 } from 'hast-util-from-parse5';
import { parse } from 'parse5';

type Node = ReturnType<typeof fromParse5>;
export type Element = Extract<Node, { type: 'element' }>;

/** Reads a page as a browser without scripts does. */
export function fromHtml(html: string): Node {
  return fromParse5(parse(html, { scriptingEnabled: false }));
}

function nodesIn(node: Node): Node[] {
  return [node, ...('children' in node ? node.children.flatMap(nodesIn) : [])];
}

export function elementsIn(node: Node, ...tags: string[]): Element[] {
  return nodesIn(node)
    .filter((one) => one.type === 'element')
    .filter(({ tagName }) => tags.length === 0 || tags.includes(tagName));
}

export function textIn(node: Node): string {
  return nodesIn(node)
    .map((one) => (one.type === 'text' ? one.value : ''))
    .join('');
}

export function attributeOf(element: Element | undefined, name: string): string {
  return String(element?.properties[name] ?? '');
}

/** What a browser would send from a form that nobody has touched. */
export function fieldsOf(form: Element): [string, string][] {
  return elementsIn(form, 'input', 'textarea', 'select').flatMap((field): [string, string][] => {
    const [name, value] = [attributeOf(field, 'name'), attributeOf(field, 'value')];
    const { type, checked } = field.properties;
    if (!name || type === 'file') return [];
    if (type === 'checkbox' || type === 'radio') return checked ? [[name, value || 'on']] : [];
    if (field.tagName === 'textarea') return [[name, textIn(field)]];
    if (field.tagName === 'input') return [[name, value]];
    const options = elementsIn(field, 'option');
    const chosen = options.find(({ properties }) => properties.selected) ?? options[0];
    return [[name, attributeOf(chosen, 'value')]];
  });
}
