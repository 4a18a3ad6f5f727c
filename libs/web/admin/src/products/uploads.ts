import { MortiseError } from '@mortise/modules';
import type { AdminVisit, Input, Pictures } from '@mortise/web-kit';

/** The pictures of each form that was sent, by address. A refused form shows them, and sends them again. */
const stored = new WeakMap<Input, readonly string[]>();

/** Stores every picture that can be stored before it refuses one, so that none has to be chosen again. */
export async function storePictures(
  { form, view }: AdminVisit,
  pictures: Pictures | undefined,
): Promise<readonly string[]> {
  const urls = [...form.all('uploaded')];
  stored.set(form, urls);
  const faults = [];
  for (const { name, bytes } of form.files('pictures')) {
    try {
      if (pictures) urls.push(await pictures.store(bytes));
    } catch (error) {
      if (!MortiseError.is(error) || error.code !== 'invalid-picture') throw error;
      faults.push(`${name}: ${view.explain({ code: error.code, detail: error.message })}`);
    }
  }
  if (faults.length > 0) throw new MortiseError('invalid', 'invalid-picture', faults.join(' '));
  return [...new Set(urls)];
}

/** The pictures that came with a refused form. */
export function waitingPictures({ view: { refused } }: AdminVisit): readonly string[] {
  return [...new Set(refused && stored.get(refused.form))];
}
