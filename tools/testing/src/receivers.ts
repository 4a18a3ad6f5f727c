import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { Server } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';

interface Received {
  readonly path: string | undefined;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

/** An HTTP server on loopback that keeps its requests, and answers with the status that it is told. */
export async function receiveHttp(
  statusFor: (request: Received) => number,
): Promise<{ url: string; requests: Received[] }> {
  const requests: Received[] = [];
  const server = createServer((incoming, response) => {
    void text(incoming).then((body) => {
      const request = { path: incoming.url, headers: incoming.headers, body };
      requests.push(request);
      response.writeHead(statusFor(request), { location: '/elsewhere' }).end();
    });
  });
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://${await listening(server)}`, requests };
}

/** An SMTP server on loopback, with no TLS, that keeps its mail. */
export async function receiveMail({ refuse = false } = {}): Promise<{
  url: string;
  mails: (Email & { recipients: string[] })[];
}> {
  const mails: (Email & { recipients: string[] })[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth: ({ username }, _session, done) => done(null, { user: username }),
    onRcptTo: (_address, _session, done) => done(refuse ? new Error('Mailbox full') : null),
    onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      buffer(stream)
        .then(async (bytes) => void mails.push({ ...(await PostalMime.parse(bytes)), recipients }))
        .then(() => done(), done);
    },
  });
  // A client that is killed resets its connection.
  smtp.on('error', () => undefined);
  onTestFinished(() => new Promise<void>((resolve) => smtp.close(resolve)));
  return { url: `smtp://${await listening(smtp.server)}`, mails };
}

async function listening(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  return `127.0.0.1:${typeof address === 'object' ? address?.port : ''}`;
}
