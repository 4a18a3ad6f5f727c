import { expect, it } from 'vitest';
import {
  compose,
  defineModule,
  defineSettings,
  manyService,
  oneService,
  provide,
  setting,
  wrap,
} from './index.js';

const [Store, Post, Site] = ['Store', 'Post', 'Site'].map(oneService);
const Page = manyService('Page');
const mail = defineSettings('mail', { from: setting.text({ default: 'a', description: '' }) });
const store = defineSettings('store', { hosts: setting.list({ default: [], description: '' }) });

function rig() {
  const log = [];
  const logged = (service, uses) =>
    provide(service, {
      uses,
      create(needs) {
        if (needs.mail?.from === 'bad' && service === Site) throw new Error('no');
        log.push(`+${service.name}`);
        return { ...needs, ask: () => 1 };
      },
      stop: () => void log.push(`-${service.name}`),
    });
  const site = defineModule({
    name: 'site',
    settings: [mail, store],
    provides: [
      logged(Store, { store }),
      logged(Post, { store: Store, mail }),
      logged(Page, { store: Store }),
      logged(Site, { mailer: Post, pages: Page, mail }),
    ],
  });
  const composed = (from, more = []) =>
    compose([site, ...more], {
      settings: { overrides: { mail: { from }, store: { hosts: ['x'] } } },
    });
  const start = (from, previous, more) => composed(from, more).start({ site: Site }, previous);
  return { start, composed, logged, news: () => log.splice(0).join(' ') };
}

it('makes anew only what a changed setting reaches, and stops each instance once', async () => {
  const { start, news } = rig();
  const first = await start('a');
  news();
  const second = await start('b', first);
  expect(news()).toBe('+Post +Site');
  expect(second.services.site.mailer.store).toBe(first.services.site.mailer.store);
  expect([first, second].map(({ services }) => services.site.mail.from)).toEqual(['a', 'b']);
  await first.stop();
  expect(news()).toBe('-Site -Post');
  await second.stop();
  expect(news()).toBe('-Site -Page -Post -Store');
});

it('says whether a start would reach a service, and starts nothing', () => {
  const { logged, news } = rig();
  const provides = [logged(Store, {}), logged(Post, { store: Store }), logged(Page, {})];
  const { wouldStart } = compose([defineModule({ name: 'site', provides })]);
  expect([wouldStart({ Post }, Store), wouldStart({ Page }, Store), news()]).toEqual([
    true,
    false,
    '',
  ]);
});

it('leaves the previous services whole if their successors cannot start', async () => {
  const { start, news } = rig();
  const first = await start('a');
  news();
  await expect(start('bad', first)).rejects.toThrow('could not start Site');
  expect(news()).toBe('+Post -Post');
  await first.stop();
  expect(news()).toBe('-Site -Page -Post -Store');
});

it('makes anew what gains a provider or a wrapper, and takes nothing from services that have stopped', async () => {
  const { start, logged, news } = rig();
  const first = await start('a');
  news();
  const pages = defineModule({ name: 'pages', provides: [logged(Page, {})] });
  const second = await start('a', first, [pages]);
  expect(news()).toBe('+Page +Site');
  const wraps = [wrap(Post, { order: 1, create: () => ({ ask: { after: () => 2 } }) })];
  const third = await start('a', second, [pages, defineModule({ name: 'twice', wraps })]);
  expect([news(), await third.services.site.mailer.ask()]).toEqual(['+Post +Site', 2]);
  await third.stop();
  news();
  await start('a', third);
  expect(news()).toBe('+Store +Post +Page +Site');
});

it('rehearses a start with borrowed services, and stops only its own', async () => {
  const { start, composed, news } = rig();
  const first = await start('a');
  news();
  await composed('b').rehearse({ site: Site }, first);
  expect(news()).toBe('+Post +Site -Site -Post');
  await expect(composed('bad').rehearse({ site: Site }, first)).rejects.toThrow('no');
  news();
  await first.stop();
  expect(news()).toBe('-Site -Page -Post -Store');
});
