import { DEFAULT_MARKET, marketNamed, type Audience } from '@mortise/product';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';

export const languageTag = z
  .string()
  .max(35)
  .regex(/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i, 'Give a language tag, such as de or de-CH.');

export const marketId = z.string().max(200);

export const audienceQuery = z.object({
  market: marketId
    .optional()
    .describe("If left out, the market that has the request's host, or else the default one."),
  locale: languageTag
    .optional()
    .describe("The language of names. If left out, the market's, or else the catalogue's own."),
});

type Named = z.output<typeof audienceQuery>;

/** The market and the language that a request names, or else those of its host. `Accept-Language` does not count. */
export async function audienceIn(
  { host, hostname }: FastifyRequest,
  { markets }: ApiNeeds,
  named: Named,
): Promise<Audience> {
  const all = (await markets?.list()) ?? [];
  const hosts = [host.toLowerCase(), hostname.toLowerCase()];
  const id = named.market ?? all.find((one) => one.host && hosts.includes(one.host))?.id;
  const market = await marketNamed(id, markets);
  const { locale } = market ?? all.find((one) => one.id === DEFAULT_MARKET) ?? {};
  return { market, locale: named.locale ?? locale };
}
