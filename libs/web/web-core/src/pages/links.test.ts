import { Component, createContext, h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it } from 'vitest';
import { page, routes, serving } from '../site.fixture.js';
import { withLinks } from './links.js';

const link = (address) => `/de${address}`;

it('leads the links and forms of every kind of component elsewhere, and leaves text and pictures', () => {
  const Path = createContext('/none');
  class Old extends Component {
    static contextType = Path;
    render() {
      return h('a', { href: this.context }, this.props.children);
    }
  }
  const Buy = ({ children }) => h('form', { action: '/buy' }, children);
  const tree = h(Path.Provider, { value: '/old' }, [
    h(Old, {}, 'href="/text"', h('img', { src: '/a.png' })),
    h(Buy, {}, h('button', { formAction: '/more' })),
  ]);
  const before = render(tree);
  expect(render(withLinks(tree, link))).toBe(before.replace(/"\/(old|buy|more)"/g, '"/de/$1"'));
  expect(render(tree)).toBe(before);
});

it('gives a visit its own currency, languages and redirects', async () => {
  const { visitor } = await serving([
    routes(async (scope, { server }) => {
      await server.prepare(scope);
      const options = { currency: 'JPY', locales: ['en-GB'], link };
      scope.get('/own/:way', (_request, reply) =>
        server.answer(
          server.visit(reply, options),
          ({ body }) => body,
          ({ params, query, view }) =>
            params.text('way') === 'on'
              ? { redirect: '/next' }
              : page(h('a', { href: '/' }, view.locale, ' ', view.money(query.money('price')))),
        ),
      );
    }),
  ]);
  expect((await visitor.open('/own/here?price=15')).html).toContain(
    '<a href="/de/">en-GB JP¥15</a>',
  );
  expect((await visitor.send('/own/on')).headers.get('location')).toBe('/de/next');
});
