import { MortiseError, messageOf } from '@mortise/modules';
import { isLocked, type EditableSetting } from '../sections.js';

const LONGEST = 5000;

/** By setting, what is wrong with it. */
export type Faults = Record<string, string>;

export function refuseAny(faults: Faults, kind: 'invalid' | 'conflict', code: string): void {
  const messages = Object.values(faults);
  if (messages.length === 0) return;
  const message = messages.length === 1 ? messages.join() : 'Some settings need another look.';
  throw new MortiseError(kind, code, message, { fields: faults });
}

/** Refuses to change a setting that is no longer as its editor saw it. */
export function refuseOvertaken(
  before: readonly EditableSetting[],
  changed: readonly EditableSetting[],
  edit: { isAsSeen(setting: EditableSetting): boolean },
): void {
  const overtaken = before.filter(
    (one) => changed.some(({ name }) => name === one.name) && !edit.isAsSeen(one),
  );
  const fault = 'Someone else has changed this meanwhile. Save again to overwrite their change.';
  refuseAny(
    Object.fromEntries(overtaken.map(({ name }) => [name, fault])),
    'conflict',
    'edit-conflict',
  );
}

/** What is wrong with a value, given the setting as it would be with that value. */
export function faultIn(
  given: unknown,
  setting: EditableSetting | undefined,
  origin: string,
): string | undefined {
  if (!setting) return 'There is no such setting that the admin can change.';
  if (isLocked(setting)) return 'This is set outside the admin, and can only be changed there.';
  if (given === undefined) return undefined;
  const { name, value, storedMustBe, editable } = setting;
  if (storedMustBe !== undefined) return `It must be ${storedMustBe}.`;
  if (JSON.stringify(given).length > LONGEST) return `Use at most ${LONGEST} characters.`;
  if (typeof value === 'string' && editable.input !== 'lines' && /\p{Cc}/u.test(value))
    return 'Use one line of text.';
  const { choices } = editable;
  const chosen = editable.input === 'list' ? [value].flat() : [value];
  if (choices && !chosen.every((one) => Object.hasOwn(choices, String(one))))
    return 'Choose from what is offered.';
  // With a wrong address the browser could refuse the session's cookie, and nobody could mend it.
  if (name === 'web.publicUrl' && value !== '' && value !== origin)
    return 'Open the admin at that address, and set it there.';
  return undefined;
}

/** A module's refusal to start, for the merchant. It may name its own fields, by `group.key`. */
export function refusalOf(error: unknown): MortiseError {
  if (MortiseError.is(error) && error.kind === 'unavailable') return error;
  const fields = MortiseError.is(error) ? error.details.fields : undefined;
  // The error's own message is for whoever edits the configuration file.
  const fault: unknown = Object.values(fields ?? {})[0];
  const message = typeof fault === 'string' ? fault : messageOf(error);
  return new MortiseError('invalid', 'setting-refused', message, fields ? { fields } : {});
}
