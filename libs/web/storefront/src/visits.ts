import { productsFor } from '@mortise/product';
import type { Visit } from '@mortise/web-kit';
import type { FastifyReply } from 'fastify';
import type { LookIn } from './assets.js';
import { editionsOf, readEditions, type Edition, type Editions } from './markets/editions.js';
import { prefixIn, type Prefix, type Prefixes } from './markets/prefixes.js';
import { audienceOf } from './markets/sold-in.js';
import type { StorefrontNeeds } from './needs.js';
import { visitorOf, type ShopVisit, type Visitor } from './visit.js';

/** Puts together who is visiting, and which edition of the shop they see. */
export interface Visits {
  begin(reply: FastifyReply): Promise<ShopVisit>;
  /** A visit for which nothing is read, since the database may be what has failed. */
  bare(reply: FastifyReply): ShopVisit;
  /** The same visitor and form in another edition. */
  moved(visit: ShopVisit, edition: Edition): Promise<ShopVisit>;
}

export function createVisits(needs: StorefrontNeeds, lookIn: LookIn, prefixes: Prefixes): Visits {
  /** With no `edition` it is the host's market, in the language that the visitor prefers. */
  function visitTo(
    reply: FastifyReply,
    visitor: Visitor,
    editions: Editions,
    edition?: Edition,
  ): ShopVisit {
    const market = edition?.market ?? editions.atHost;
    // `/en` is kept although English needs no prefix, or the next page would follow the browser's language.
    const prefix = edition && (editions.prefixOf(edition) || `/${editions.languageOf(edition)}`);
    const visit: Visit = needs.server.visit(reply, {
      session: visitor.session,
      ...(edition && { locale: edition.locale }),
      locales: editions.localesOf(market),
      currency: edition?.currency ?? market.currency,
      link: prefix ? (address) => prefixes.put(prefix, address) : undefined,
    });
    const look = lookIn(market.id);
    const audience = audienceOf(market, visit.view.locale);
    const { products } = needs;
    return { ...visitor, ...visit, editions, market, audience, products, look, views: look.views };
  }

  async function withProducts(visit: ShopVisit): Promise<ShopVisit> {
    const products = await productsFor(visit.audience, needs);
    return products === visit.products ? visit : { ...visit, products };
  }

  return {
    async begin(reply) {
      const prefix = prefixIn(reply.request);
      const visitor = await visitorOf(reply.request, needs);
      const wanted = [prefix?.market, visitor.basket?.market];
      const editions = await readEditions(reply.request, needs, wanted);
      const edition = prefix && editionAt(prefix, editions);
      const visit = await withProducts(visitTo(reply, visitor, editions, edition));
      // An account's forms mean the same in every edition, and signing out must never fail.
      const { method, url } = reply.request;
      const isAccountForm = method === 'POST' && url.startsWith('/account/');
      return prefix && !edition && !isAccountForm ? { ...visit, isLost: true } : visit;
    },

    bare: (reply) =>
      visitTo(reply, { customer: undefined, basket: undefined }, editionsOf(reply.request, needs)),

    moved(visit, edition) {
      const there = visitTo(visit.reply, visit, visit.editions, edition);
      const { refused } = visit.view;
      const view = { ...there.view, ...(refused && { refused }) };
      return withProducts({ ...there, form: visit.form, view });
    },
  };
}

function editionAt({ language, market: id }: Prefix, editions: Editions): Edition | undefined {
  const market = id === undefined ? editions.atHost : editions.find(id);
  if (!market) return undefined;
  return editions
    .localesOf(market)
    .map((locale) => ({ market, locale }))
    .find((one) => [editions.languageOf(one), one.locale.toLowerCase()].includes(language));
}
