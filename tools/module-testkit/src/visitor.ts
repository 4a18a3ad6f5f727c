import { attributeOf, elementsIn, fieldsOf, fromHtml, textIn, type Element } from './html.js';

type Changes = Readonly<Record<string, string | number | File | undefined>>;
type Sending = Omit<RequestInit, 'headers'> & { readonly headers?: Record<string, string> };

/** A page as a visitor finds it, once every redirect has been followed. */
export interface VisitedPage {
  readonly path: string;
  readonly status: number;
  readonly headers: Headers;
  readonly html: string;
  /** The text of `main`. */
  readonly text: string | undefined;
  /** The text of the first alert, which is where a refused form says why. */
  readonly alert: string | undefined;
  /** The text of each cell, for each row in the body of a table. */
  readonly rows: string[][];
  /** What the page's forms hold, by name. */
  readonly fields: Record<string, string>;
  /** Sends the last form whose action, or a button's, ends so, with some fields changed. `undefined` unticks a box. */
  submit(ending: string, changes?: Changes): Promise<VisitedPage>;
  /** Opens the first link that has this text. */
  follow(text: string): Promise<VisitedPage>;
}

/** A browser reduced to cookies, redirects and forms. */
export interface Visitor {
  readonly cookies: Map<string, string>;
  /** One request. It follows no redirect. */
  send(path: string, sending?: Sending): Promise<Response>;
  open(path: string, sending?: Sending): Promise<VisitedPage>;
  /** Opens a page and sends one of its forms: by default, the one that posts to the page itself. */
  submit(path: string, changes?: Changes, ending?: string): Promise<VisitedPage>;
}

/** A visitor to the server at `address`, who sends the headers `always` with every request. */
export function visitorAt(address: string, always: Record<string, string> = {}): Visitor {
  const cookies = new Map<string, string>();

  const send: Visitor['send'] = async (path, { headers, ...sending } = {}) => {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(address + path, {
      ...sending,
      redirect: 'manual',
      headers: { cookie, ...always, ...headers },
    });
    for (const set of response.headers.getSetCookie()) {
      const [, name = '', value] = /^([^=]*)=([^;]*)/.exec(set) ?? [];
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    return response;
  };

  const open: Visitor['open'] = async (path, sending) => {
    const response = await send(path, sending);
    const [html, location] = [await response.text(), response.headers.get('location')];
    // A redirect to another site is left for the test to read in `headers`.
    return location?.startsWith('/') ? open(location) : pageOf(path, response, html, open);
  };

  return {
    ...{ cookies, send, open },
    submit: async (path, changes, ending = withoutQuery(path)) =>
      (await open(path)).submit(ending, changes),
  };
}

function pageOf(
  path: string,
  { status, headers }: Response,
  html: string,
  open: Visitor['open'],
): VisitedPage {
  const root = fromHtml(html);
  const [text] = elementsIn(root, 'main').map(textIn);
  const alert = elementsIn(root).find(({ properties }) => properties.role === 'alert');
  const forms = elementsIn(root, 'form').filter(({ properties }) => properties.method === 'post');
  const missing = (what: string): Error => new Error(`${path} has no ${what}. It says: ${text}`);

  return {
    ...{ path, status, headers, html, text, alert: alert && textIn(alert) },
    rows: elementsIn(root, 'tbody')
      .flatMap((body) => elementsIn(body, 'tr'))
      .map((row) => elementsIn(row, 'td', 'th').map(textIn)),
    fields: Object.fromEntries(forms.flatMap(fieldsOf)),

    async submit(ending, changes = {}) {
      const targets = forms.flatMap((form) =>
        [
          actionOf(form),
          ...elementsIn(form, 'button').map((one) => attributeOf(one, 'formAction')),
        ].map((action) => ({ form, action })),
      );
      const { form, action = '' } =
        targets.findLast((one) => one.action && withoutQuery(one.action).endsWith(ending)) ?? {};
      if (!form) throw missing(`form to ${ending}`);
      return open(action, { method: 'POST', body: bodyOf(form, changes) });
    },

    async follow(label) {
      const link = elementsIn(root, 'a').find((one) => textIn(one).trim() === label);
      if (!link) throw missing(`link "${label}"`);
      return open(attributeOf(link, 'href'));
    },
  };
}

function bodyOf(form: Element, changes: Changes): FormData | URLSearchParams {
  const body = new FormData();
  for (const [name, value] of fieldsOf(form)) body.append(name, value);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) body.delete(name);
    else body.set(name, typeof value === 'number' ? String(value) : value);
  }
  if (form.properties.encType) return body;
  return new URLSearchParams(
    [...body].map(([name, value]): [string, string] => [
      name,
      typeof value === 'string' ? value : value.name,
    ]),
  );
}

function actionOf(form: Element): string {
  return attributeOf(form, 'action');
}

function withoutQuery(path: string): string {
  return path.replace(/\?.*/, '');
}
