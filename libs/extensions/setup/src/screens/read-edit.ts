import { MortiseError } from '@mortise/modules';
import type { AdminVisit, Input, Pictures } from '@mortise/web-core';
import type { Faults } from '../saving/faults.js';
import type { Edit } from '../saving/save.js';
import type { EditableSetting } from '../sections.js';
import { isMultiple, textOf } from './field-text.js';

/** A colour field cannot be empty, so this stands for no colour. */
export const NO_COLOUR = '#7f7f7f';

export interface FormSurroundings {
  readonly currency: string;
  readonly pictures: Pictures | undefined;
  /** It gets each picture's address, so that a refused form can show it again. */
  readonly uploaded: Map<string, string>;
}

/** As `readEdit` for one market. Changing a value or ticking its box makes it the market's own, and unticking gives it back. */
export async function readOwnEdit(
  visit: AdminVisit,
  settings: readonly EditableSetting[],
  surroundings: FormSurroundings,
): Promise<Edit> {
  const { form } = visit;
  const moves = ({ name }: EditableSetting, from: string, to: string): boolean =>
    form.flag(`${name}:${from}`) && !form.flag(`${name}:${to}`);
  const givenBack = settings.filter((one) => moves(one, 'was-own', 'own'));
  const kept = settings.filter((one) => !givenBack.includes(one));
  const edit = await readEdit(visit, kept, surroundings, (one) => moves(one, 'own', 'was-own'));
  // A removed picture or colour is the market's own too, or the shop's would come back.
  const emptied = kept.filter(
    ({ name }) => form.flag(`${name}:reset`) && edit.values[name] === undefined,
  );
  const passedOver = kept.filter(({ storedMustBe }) => storedMustBe !== undefined);
  const values = {
    ...Object.fromEntries(passedOver.map(({ name }) => [name, undefined])),
    ...edit.values,
    ...Object.fromEntries(emptied.map(({ name }) => [name, ''])),
    ...Object.fromEntries(givenBack.map(({ name }) => [name, undefined])),
  };
  return { ...edit, values };
}

/** Reads only the fields that were touched, so that the others keep whatever someone else has made of them. */
export async function readEdit(
  { form, request }: AdminVisit,
  settings: readonly EditableSetting[],
  { currency, pictures, uploaded }: FormSurroundings,
  isWanted: (setting: EditableSetting) => boolean = ({ storedMustBe }) =>
    storedMustBe !== undefined,
): Promise<Edit> {
  const values: Record<string, unknown> = {};
  const faults: Faults = {};
  const seen = (name: string): string => form.raw(`${name}:seen`);

  for (const setting of settings.filter(({ name }) => form.has(name))) {
    const { name } = setting;
    try {
      const [file] = form.files(`${name}:file`);
      if (file && pictures) {
        uploaded.set(name, await pictures.store(file.bytes));
        values[name] = uploaded.get(name);
      } else if (form.flag(`${name}:reset`)) values[name] = undefined;
      else if (isWanted(setting) || typedIn(form, setting) !== shownIn(form, name))
        values[name] = valueIn(form, setting, currency);
    } catch (error) {
      if (!MortiseError.is(error)) throw error;
      faults[name] = String(Reflect.get(error.details.fields ?? {}, name) ?? error.message);
    }
  }
  return {
    values,
    faults,
    origin: request.headers.origin ?? `${request.protocol}://${request.host}`,
    isAsSeen: (setting) => textOf(setting, currency) === seen(setting.name),
  };
}

/** What a field held when its page was opened. */
export function shownIn(form: Input, name: string): string {
  return form.raw(form.has(`${name}:shown`) ? `${name}:shown` : `${name}:seen`);
}

function typedIn(form: Input, setting: EditableSetting): string {
  if (isMultiple(setting)) return form.all(setting.name).toSorted().join();
  const typed = form.raw(setting.name);
  return setting.editable.input === 'colour' && typed === NO_COLOUR ? '' : typed;
}

function valueIn(form: Input, setting: EditableSetting, currency: string): unknown {
  const { name, value, editable } = setting;
  if (isMultiple(setting)) return form.all(name);
  if (editable.input === 'amount') return form.money(name, currency) ?? undefined;
  if (editable.input === 'number') return form.number(name) ?? undefined;
  if (editable.input === 'list') return form.list(name);
  if (typeof value === 'boolean' && !editable.choices) return form.flag(name);
  return typedIn(form, setting).trim();
}
