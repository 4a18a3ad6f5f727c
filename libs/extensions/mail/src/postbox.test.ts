import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { receiveMail, scratchFolder } from '@mortise/testing';
import { SMTPServer } from 'smtp-server';
import { expect, it, onTestFinished } from 'vitest';
import { createPostbox } from './postbox.js';

const from = 'The Shop <shop@example.com>';
const letter = {
  to: "o'neil@example.com",
  subject: 'Grüße\r\nBcc: other@example.com',
  text: '<b>x</b> =1+1\n.\nEnd\n',
};

it('sends by SMTP to the one recipient, with the text as text', async () => {
  const { url, mails } = await receiveMail();
  await createPostbox({ smtpUrl: url, from })('evt_1', letter);
  expect(mails).toMatchObject([
    {
      recipients: [letter.to],
      from: { address: 'shop@example.com' },
      messageId: '<evt_1@example.com>',
      text: letter.text,
    },
  ]);
  expect([mails[0].bcc, mails[0].html]).toEqual([undefined, undefined]);
});

it.each([
  ['onRcptTo', 550, 'never'],
  ['onRcptTo', 553, 'never'],
  ['onMailFrom', 550, 'never'],
  ['onData', 554, 'never'],
  ['onData', 552, 'never'],
  ['onRcptTo', 450, undefined],
  ['onData', 451, undefined],
  ['onConnect', 421, undefined],
  ['onConnect', 554, undefined],
  ['onMailFrom', 530, undefined],
  ['onAuth', 535, undefined],
])(
  'when %s answers %i, asks for the retry %s, and hides the recipient',
  async (step, code, retry) => {
    const refusal = Object.assign(new Error(`<${letter.to.toUpperCase()}>: no`), {
      responseCode: code,
    });
    const smtp = new SMTPServer({
      ...{ authOptional: true, disableReverseLookup: true, closeTimeout: 1, logger: false },
      [step](...given) {
        const refuse = () => given.at(-1)(refusal);
        if (step === 'onData') given[0].resume().on('end', refuse);
        else refuse();
      },
    }).on('error', () => undefined);
    await once(smtp.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => new Promise((resolve) => smtp.close(resolve)));
    // The test server's certificate is its own.
    const host = `127.0.0.1:${smtp.server.address().port}?tls.rejectUnauthorized=false`;
    const smtpUrl = `smtp://${step === 'onAuth' ? 'shop:sesame@' : ''}${host}`;

    const error = await createPostbox({ smtpUrl, from })('evt_1', letter).catch((thrown) => thrown);
    expect(error.message).toContain(`${code} <recipient>: no`);
    expect(error.retry).toBe(retry);
  },
);

it('does not send a password to a server that has no TLS', async () => {
  const { url, mails } = await receiveMail();
  await expect(
    createPostbox({ smtpUrl: url.replace('//', '//shop:sesame@'), from })('evt_1', letter),
  ).rejects.toThrow(/TLS/);
  expect(mails).toEqual([]);
});

it('writes to a folder when there is no server, once for each id', async () => {
  const folder = join(scratchFolder(), 'mail');
  const send = createPostbox({ smtpUrl: '', from, folder });
  await send('evt_1', letter);
  await send('evt_1', letter);
  expect(readdirSync(folder)).toEqual(['evt_1.eml']);
  expect(readFileSync(join(folder, 'evt_1.eml'), 'utf8')).toContain("To: o'neil@example.com");
});

it('takes a file away again if its sale was erased while it was being written', async () => {
  const folder = scratchFolder();
  const send = createPostbox({ smtpUrl: '', from, folder });
  await send('evt_1', letter, { id: 'sale_1', isErased: async () => true });
  await send('evt_2', letter, { id: 'sale_2', isErased: async () => false });
  expect(readdirSync(folder)).toEqual([expect.stringMatching(/^evt_2\.\w{16}\.eml$/)]);
});
