/** An HTTP answer with its JSON body read. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: unknown;
}

type Send = (path: string, body?: unknown, headers?: Record<string, string>) => Promise<Answer>;

/** A JSON client. A string body is sent as it is. A GET has none, so its headers may come second. */
export type Api = Record<'get' | 'post' | 'put' | 'delete', Send>;

/** A client for the server at `url`. */
export function apiAt(url: string, always: Record<string, string> = {}): Api {
  const sender =
    (method: string): Send =>
    async (path, body, extra) => {
      const response = await fetch(url + path, {
        method,
        headers: {
          ...(body !== undefined && { 'content-type': 'application/json' }),
          ...always,
          ...extra,
        },
        ...(body !== undefined && { body: typeof body === 'string' ? body : JSON.stringify(body) }),
      });
      return { status: response.status, headers: response.headers, body: await response.json() };
    };
  const get: Send = (path, second, third) =>
    // A GET has no body, so a second argument can only be its headers.
    sender('GET')(path, undefined, third ?? (second as Record<string, string> | undefined));
  return { get, post: sender('POST'), put: sender('PUT'), delete: sender('DELETE') };
}

/** Buys one unit of the first product, and returns the answer to the checkout. */
export async function buyFirstProduct(url: string, paymentMethod: string): Promise<Answer> {
  const api = apiAt(url);
  // These are the shapes in the API's OpenAPI document.
  const { items } = (await api.get('/api/products')).body as {
    items: { variants: { id: string }[] }[];
  };
  const lines = [{ variantId: items[0]?.variants[0]?.id, quantity: 1 }];
  const { id } = (await api.post('/api/baskets', { lines })).body as { id: string };
  return api.post(`/api/baskets/${id}/checkout`, { ...buyer, paymentMethod });
}

/** Valid details for a checkout. */
export const buyer = {
  email: 'shopper@example.com',
  shippingAddress: {
    name: 'Test Shopper',
    line1: '1 Example Street',
    city: 'Exampleton',
    postalCode: '12345',
    country: 'US',
  },
};
