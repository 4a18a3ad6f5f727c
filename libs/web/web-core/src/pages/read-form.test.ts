import { asStaff, visitorAt } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { providePermissions } from '../index.js';
import { screens, serving } from '../site.fixture.js';

async function uploading() {
  const echo = ({ form, reply }) =>
    reply.send({
      notes: form.all('note'),
      files: form.files('file').map(({ name, bytes }) => `${name} ${bytes.length}`),
    });
  const { address } = await serving(
    [
      ...providePermissions({ upload: 'Upload' }),
      screens((admin) => admin.action('/admin/upload', 'upload', echo)),
    ],
    { settings: { web: { maxUploadBytes: 100_000, maxBodyBytes: 2000 } } },
  );
  const send = async (body, headers) =>
    (
      await visitorAt(address, asStaff()).send('/admin/upload', { method: 'POST', body, headers })
    ).json();
  function upload(...parts) {
    const body = new FormData();
    for (const part of parts) body.append(typeof part === 'string' ? 'note' : 'file', part);
    return send(body);
  }
  return { send, upload };
}

const file = (size, name = 'a.csv') => new File([Buffer.alloc(size, 'a')], name);

it('reads repeated fields and files, and drops NUL characters and a file that was not chosen', async () => {
  const { upload } = await uploading();
  expect(await upload('o\0ne', file(3), 'two', file(5, 'b.csv'), file(0, ''))).toEqual({
    notes: ['one', 'two'],
    files: ['a.csv 3', 'b.csv 5'],
  });
});

it('refuses an upload over the limit, however it is divided', async () => {
  const { upload } = await uploading();
  expect((await upload(file(100_000))).files).toEqual(['a.csv 100000']);
  for (const parts of [
    [file(100_001)],
    [file(60_000), file(60_000)],
    ['x'.repeat(2001)],
    Array(21).fill(file(1)),
  ])
    expect(await upload(...parts)).toMatchObject({
      status: 400,
      code: 'upload-too-large',
      detail: 'An upload may have 0.1 MB.',
    });
});

it('asks again for a form that was cut short', async () => {
  const { send } = await uploading();
  const cut = '--edge\r\nContent-Disposition: form-data; name="note"\r\n\r\nhalf';
  expect(await send(cut, { 'content-type': 'multipart/form-data; boundary=edge' })).toMatchObject({
    status: 400,
    detail: 'The form did not arrive whole. Send it again.',
  });
});
