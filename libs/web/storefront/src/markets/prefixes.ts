import type { FastifyInstance, FastifyRequest } from 'fastify';

/** `/de` names a language, and `/ja_jp` a language and a market. No language's tag has an underscore. */
const PREFIX = /^\/([a-z]{2,3}(?:-[a-z\d]{2,8}){0,3})(?:_([\w-]{1,64}))?(?=[/?]|$)/;
const NEVER_PREFIXED = /^\/(api|admin)(\/|$)/;

/** What the first part of an address names. Whether the shop has those is found out later. */
export interface Prefix {
  readonly language: string;
  readonly market: string | undefined;
}

/** The prefix that was taken off a request's address, if any. */
export function prefixIn({ originalUrl, url }: FastifyRequest): Prefix | undefined {
  const [, language, market] = (originalUrl !== url && PREFIX.exec(originalUrl)) || [];
  return language === undefined ? undefined : { language, market };
}

/** Knows which addresses are the shop's pages, which alone have prefixes. */
export interface Prefixes {
  /** Notes a route's path, such as `/products/:handle`. */
  addPage(path: string): void;
  /** The address under the prefix if it is a page's, and otherwise as it is. */
  put(prefix: string, address: string): string;
  /** The address without its prefix. A route that has the whole address keeps it. */
  takeOff(scope: FastifyInstance, method: string, url: string): string | undefined;
}

export function createPrefixes(): Prefixes {
  const patterns = new Set<string>();
  let pages: RegExp | undefined;

  function isPage(path: string): boolean {
    pages ??= new RegExp(`^(?:${[...patterns].join('|')})$`);
    return pages.test(path) && !NEVER_PREFIXED.test(path);
  }

  return {
    addPage(path) {
      patterns.add(patternOf(path));
      pages = undefined;
    },
    put: (prefix, address) => (isPage(pathOf(address)) ? prefix + address : address),
    takeOff(scope, method, url) {
      const [prefix] = PREFIX.exec(url) ?? [];
      if (!prefix || prefix === '/api' || hasRoute(scope, method, pathOf(url))) return undefined;
      const rest = url.slice(prefix.length).replace(/^(?!\/)/, '/');
      // An address that nothing has is rerouted too, so that "Not found" is said in its language.
      return isPage(pathOf(rest)) || !hasRoute(scope, method, pathOf(rest)) ? rest : undefined;
    },
  };
}

function pathOf(address: string): string {
  return address.replace(/[?#][^]*/, '');
}

/** The route that takes every address does not count. */
function hasRoute(scope: FastifyInstance, method: string, url: string): boolean {
  // Fastify's types leave out the null that it gives for no route.
  const found = scope.findRoute({ method, url }) as { params: Record<string, unknown> } | null;
  if (!found) return false;
  const rest = found.params['*'];
  return typeof rest !== 'string' || rest.split('/').length < url.split(/\/|%2f/i).length - 1;
}

function patternOf(path: string): string {
  return path.replace(/\/:\w+\?$|:\w+(?:\([^/]*\))?|[^\w/-]/g, (part) => {
    if (part.startsWith('/')) return '(?:/[^/]*)?';
    if (part === '*') return '.*';
    return part.length > 1 ? '[^/]*' : `\\${part}`;
  });
}
