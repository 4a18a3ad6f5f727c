import createFetchClient, {
  mergeHeaders,
  type Client,
  type ClientOptions as FetchOptions,
} from 'openapi-fetch';
import type { paths } from './openapi.generated.js';

/** Where the shop is and who is asking, beside the other options of openapi-fetch. */
export interface ClientOptions extends FetchOptions {
  /** The shop's address without `/api`, such as `https://shop.example`. In its own pages, `''` will do. */
  baseUrl: string;
  /** An API key, or the token of a customer's session. */
  token?: string | undefined;
}

/** A client for the standard shop's routes. For a shop with routes of its own, name the `paths` that you generated from it. */
export function createClient<Paths extends object = paths>({
  token,
  ...options
}: ClientOptions): Client<Paths> {
  const headers = mergeHeaders(
    token === undefined ? {} : { authorization: `Bearer ${token}` },
    options.headers,
  );
  return createFetchClient<Paths>({ ...options, headers });
}
