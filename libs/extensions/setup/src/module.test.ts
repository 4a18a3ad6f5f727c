import { asStaff, codeOf, ok, standIn, visitorAt } from '@mortise/module-testkit';
import { AmountHolder } from '@mortise/money';
import { databases } from '@mortise/testing';
import { SetupStep, provideTranslations } from '@mortise/web-core';
import { describe, expect, it } from 'vitest';
import { openSetup } from './setup.fixture.js';

const [LOOK, SHOP] = ['/admin/setup/look', '/admin/setup/shop'];

describe('the screens', () => {
  it('store only what was touched, of every kind, and put it in force', async () => {
    const { staff, inForce } = await openSetup();
    await staff.submit(LOOK);
    await (await staff.open('/admin/setup')).submit(SHOP);
    expect(inForce()).toEqual({});
    const page = await staff.submit(LOOK, {
      ...{ 'stall.name': ' <b>Mugs ', 'stall.story': 'One\r\nTwo', 'stall.open': 'on' },
      ...{ 'stall.days': '7', 'stall.fee': '2,50', 'stall.words': 'a, b', 'stall.sizes': 'l' },
      ...{ 'stall.serves': 'AT', 'stall.colour': '#112233', 'stall.country': 'DE' },
      ...{ 'stall.style': 'bold', 'stall.logo:file': new File(['png'], 'logo.png') },
    });
    const saved = {
      ...{ 'stall.name': '<b>Mugs', 'stall.story': 'One\nTwo', 'stall.open': true },
      ...{ 'stall.days': 7, 'stall.fee': 250, 'stall.words': ['a', 'b'], 'stall.sizes': ['l'] },
      ...{ 'stall.serves': ['AT'], 'stall.country': 'DE', 'stall.style': 'bold' },
    };
    expect(inForce()).toEqual({
      ...saved,
      'stall.colour': '#112233',
      'stall.logo': '/media/logo.webp',
    });
    expect(page.html).toMatch(/Fee: \$2\.50;.*Serves: Austria;.*Country: Germany/);
    expect(page.html).not.toContain('<b>');
    expect(page.text).toContain('ThemeStandardDusk');
    await page.submit(LOOK, { 'stall.colour:reset': 'on', 'stall.logo:reset': 'on' });
    expect(inForce()).toEqual(saved);
  });

  it('show each fault at its field, and keep what was typed and uploaded', async () => {
    const { staff, store } = await openSetup();
    const typed = { 'stall.name': 'Mugs', 'stall.days': '-1', 'stall.fee': 'much' };
    const refused = await staff.submit(LOOK, {
      ...typed,
      'stall.logo:file': new File(['png'], 'a.png'),
    });
    expect([refused.status, await store.read()]).toEqual([400, {}]);
    expect(refused.fields).toMatchObject(typed);
    expect(refused.text).toMatch(/DaysIt must be a whole number.*Fee \(USD\)Enter an amount/);
    await refused.submit(LOOK, { 'stall.days': '1', 'stall.fee': '' });
    expect(await store.read()).toEqual({
      'stall.name': 'Mugs',
      'stall.days': 1,
      'stall.logo': '/media/logo.webp',
    });
    const notPicture = await staff.submit(LOOK, { 'stall.logo:file': new File(['x'], 'a.png') });
    expect(notPicture.text).toContain('This is no picture.');
  });

  it('show a German amounts and default texts in German, and store neither untouched', async () => {
    const { address, store, put } = await openSetup({
      standIns: [provideTranslations('de', { 'Good mugs': 'Gute Becher' })],
    });
    const staff = visitorAt(address, { ...asStaff(), 'accept-language': 'de-DE' });
    await ok(put({ 'stall.fee': 250 }));
    const page = await staff.open(LOOK);
    expect(page.fields).toMatchObject({ 'stall.fee': '2,50', 'stall.motto': 'Gute Becher' });
    await ok(put({ 'stall.fee': 300 }));
    const refused = await page.submit(LOOK, { 'stall.days': '-1' });
    expect(refused.text).toContain('Erwartet wird eine ganze Zahl von 0 bis 1000000.');
    await refused.submit(LOOK, { 'stall.days': '1' });
    expect(await store.read()).toEqual({ 'stall.fee': 300, 'stall.days': 1 });
  });

  it("give a module's refusal in the words that it has for the field", async () => {
    const { put } = await openSetup();
    expect((await put({ 'stall.name': 'lonely' })).body.detail).toBe('Tell its story.');
  });

  it('lock what is set outside, show no secret, and are closed to others', async () => {
    const { staff, store, address, api } = await openSetup();
    const page = await staff.open(LOOK);
    expect(page.text).toMatch(
      /FiledSet as stall.fromFile in the conf.*GivenSet by .* MORTISE_STALL_FROM_ENV/,
    );
    const listed = await ok(api.get('/api/admin/settings', asStaff()));
    expect(page.html + JSON.stringify(listed)).not.toMatch(/sesame|stall\.key/);
    expect((await page.submit(LOOK, { 'stall.fromEnv': 'Mine' })).status).toBe(400);
    await page.submit(LOOK, { 'stall.key': 'Mine' });
    expect(await store.read()).toEqual({});
    expect((await visitorAt(address, asStaff('other')).open(LOOK)).status).toBe(403);
    expect((await api.put('/api/admin/settings', { values: {} }, asStaff('other'))).status).toBe(
      403,
    );
    expect((await staff.open('/admin/setup/nothing')).status).toBe(404);
  });

  it("merge two people's edits, and warn before one overwrites the other", async () => {
    const { staff, store } = await openSetup();
    const opened = await staff.open(LOOK);
    await staff.submit(LOOK, { 'stall.name': 'Theirs', 'stall.days': '3' });
    const warned = await opened.submit(LOOK, { 'stall.name': 'Mine' });
    expect([warned.status, (await store.read())['stall.name']]).toEqual([409, 'Theirs']);
    expect(warned.text).toContain('Their value: Theirs');
    await warned.submit(LOOK);
    expect(await store.read()).toEqual({ 'stall.name': 'Mine', 'stall.days': 3 });
  });

  it('pass over a damaged value, and replace it at the next save', async () => {
    const { staff, store, database } = await openSetup();
    await database
      .tables()
      .insertInto('setup_settings')
      .values({ name: 'stall.days', value: '{' })
      .execute();
    const page = await staff.open(LOOK);
    expect(page.text).toContain('no longer valid');
    await page.submit(LOOK);
    expect(await store.read()).toEqual({ 'stall.days': 0 });
  });
});

it('stores nothing unfit, and nothing that a module refuses', async () => {
  const { put, store, address } = await openSetup();
  for (const values of [
    { 'stall.key': 'x' },
    { 'stall.fromFile': 'x' },
    { 'web.port': 1 },
    { 'stall.style': 'toString' },
    { 'stall.name': 'a\nb' },
    { 'stall.story': 'x'.repeat(5001) },
    { 'web.publicUrl': 'https://elsewhere.example' },
  ])
    expect(Object.keys((await put({ 'stall.days': 1, ...values })).body.fields)).toEqual(
      Object.keys(values),
    );
  expect((await put({ 'stall.name': 'bad' })).body).toMatchObject({
    code: 'setting-refused',
    detail: 'The stall refuses that.',
  });
  expect((await put({ 'stall.days': 1 }, { 'stall.days': 2 })).status).toBe(409);
  expect(await store.read()).toEqual({});
  expect((await ok(put({ 'web.publicUrl': address }))).items).toContainEqual(
    expect.objectContaining({ value: address, source: 'admin' }),
  );
  await ok(put({ 'web.publicUrl': null }));
  expect(await store.read()).toEqual({});
});

describe.each(databases)('on $name', ({ newUrl }) => {
  it('commits no combination that was not rehearsed', async () => {
    const { put, store, running } = await openSetup({ url: await newUrl() });
    const rehearsed = [];
    running.rehearse = async (stored) => {
      if (rehearsed.push(stored) === 1) await store.write({ 'stall.days': 2 });
    };
    await ok(put({ 'stall.name': 'Mugs' }));
    expect(rehearsed.at(-1)).toEqual({ 'stall.name': 'Mugs', 'stall.days': 2 });
  });

  it('changes the currency with every amount, or not at all', async () => {
    let objection = undefined;
    const holder = standIn(AmountHolder, {
      lock: 'stall',
      objection: async () => objection,
      restate: ({ to }) => store.write({ 'stall.story': to }),
    });
    const { put, store, staff } = await openSetup({ url: await newUrl(), standIns: [holder] });
    await ok(put({ 'stall.fee': 250 }));
    expect((await put({ 'money.currency': 'JPY' })).body.fields['money.currency']).toMatch(
      /^Fee: 2.50 /,
    );
    expect(await codeOf(put({ 'money.currency': 'CHF' }))).toBe('setting-refused');
    expect(await store.read()).toEqual({ 'stall.fee': 250 });
    await staff.submit(SHOP, { 'money.currency': 'KWD' });
    expect(await store.read()).toEqual({
      'stall.fee': 2500,
      'stall.story': 'KWD',
      'money.currency': 'KWD',
    });
    objection = 'Too late.';
    expect(await codeOf(put({ 'money.currency': null }))).toBe('currency-fixed');
    expect((await staff.open(SHOP)).text).toContain('LockedKuwaiti Dinar (KWD)Too late.');
  });
});

it('keeps the currency while the file has an amount that would change its meaning', async () => {
  const { put } = await openSetup({ file: { fee: 300 } });
  expect(await codeOf(put({ 'money.currency': 'JPY' }))).toBe('amount-unfit');
  await ok(put({ 'money.currency': 'EUR' }));
});

it('shows the checklist until every step is done or skipped, and then never again', async () => {
  let isDone = false;
  const step = (id, more) => standIn(SetupStep, { id, label: id, href: '/', order: 40, ...more });
  const { staff, address } = await openSetup({
    standIns: [
      step('tax', { isDone: () => false }),
      step('must', { required: true, isDone: () => isDone }),
    ],
  });
  const progress = async () => /\d of \d/.exec((await staff.open('/admin')).text)?.[0];
  expect(await progress()).toBe('3 of 8');
  await staff.submit(SHOP);
  expect(await progress()).toBe('4 of 8');
  await staff.submit(SHOP, { 'web.publicUrl': address });
  await staff.submit('/admin/setup/consumer-rules');
  await staff.submit('/admin', {}, '/tax');
  expect(await progress()).toBe('7 of 8');
  await staff.submit('/admin', {}, '/tax');
  expect(await progress()).toBe('6 of 8');
  const body = new URLSearchParams({ ...(await staff.open('/admin')).fields, skip: 'on' });
  expect((await staff.open('/admin/checklist/must', { method: 'POST', body })).status).toBe(404);
  await staff.submit('/admin', {}, '/tax');
  isDone = true;
  expect(await progress()).toBeUndefined();
  isDone = false;
  expect(await progress()).toBeUndefined();
});
