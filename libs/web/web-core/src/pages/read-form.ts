import { MortiseError } from '@mortise/modules';
import type { MultipartFile, MultipartValue } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import type { WebSettings } from '../settings.js';
import { inputOf, type Input, type Upload } from './input.js';

/** An upload can be read from its connection only once. */
const forms = new WeakMap<FastifyRequest, Promise<Input>>();

/** Reads a form of either encoding. Files are held in memory, so all that come with one form share one limit. */
export function readForm(
  request: FastifyRequest,
  currency: string,
  web: WebSettings,
): Promise<Input> {
  const form = forms.get(request) ?? receive(request, currency, web);
  forms.set(request, form);
  return form;
}

async function receive(
  request: FastifyRequest,
  currency: string,
  web: WebSettings,
): Promise<Input> {
  if (!('isMultipart' in request) || !request.isMultipart()) return inputOf(request.body, currency);
  const [fields, files] = [new Map<string, string[]>(), new Map<string, Upload[]>()];
  let bytesLeft = web.maxUploadBytes + web.maxBodyBytes;
  const tooLarge = new MortiseError(
    'invalid',
    'upload-too-large',
    `An upload may have ${Math.floor(web.maxUploadBytes / 1e5) / 10} MB.`,
  );

  async function readPart(part: MultipartFile | MultipartValue): Promise<void> {
    if (part.type === 'field') {
      if (part.valueTruncated) throw tooLarge;
      bytesLeft -= String(part.value).length;
      // PostgreSQL cannot store a NUL character.
      fields.set(part.fieldname, [
        ...(fields.get(part.fieldname) ?? []),
        String(part.value).replaceAll('\0', ''),
      ]);
      return;
    }
    const bytes = await part.toBuffer();
    if (part.file.truncated) throw tooLarge;
    bytesLeft -= bytes.length;
    if (part.filename)
      files.set(part.fieldname, [
        ...(files.get(part.fieldname) ?? []),
        { name: part.filename.replaceAll('\0', ''), bytes },
      ]);
  }

  const limits = {
    fileSize: web.maxUploadBytes,
    fieldSize: web.maxBodyBytes,
    files: 20,
    parts: 30_000,
  };
  try {
    for await (const part of request.parts({ limits })) {
      await readPart(part);
      if (bytesLeft < 0) throw tooLarge;
    }
  } catch (error) {
    if (MortiseError.is(error)) throw error;
    const isLimit = error instanceof Error && 'statusCode' in error && error.statusCode === 413;
    throw isLimit
      ? tooLarge
      : new MortiseError(
          'invalid',
          'invalid-request',
          'The form did not arrive whole. Send it again.',
        );
  }
  return inputOf(Object.fromEntries(fields), currency, files);
}
