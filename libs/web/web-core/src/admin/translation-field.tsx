import { createHash } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import type { VNode } from 'preact';
import { Field } from '../pages/controls.js';
import type { Input } from '../pages/input.js';
import type { View } from '../pages/view.js';

const CONFLICT = 'Someone else has changed this text. Save again to replace theirs.';

interface TranslationFieldProps {
  readonly name: string;
  readonly label: string;
  readonly original: string;
  /** The translation as it is stored. */
  readonly value: string;
  readonly type?: 'text' | 'lines';
  readonly hint?: string | undefined;
  /** Names the original, where the plain word would not say enough. */
  readonly caption?: string;
}

/** A translation beside its original. The form remembers what its editor saw, for `changedTranslations`. */
export function TranslationField(
  { original, caption, hint, ...field }: TranslationFieldProps,
  { t, refused }: View,
): VNode {
  const seen = `seen.${field.name}`;
  const isContested = Reflect.get(refused?.problem.fields ?? {}, field.name) === CONFLICT;
  // A form that is shown again still holds old texts, which must not pass for edits.
  const isOld = refused?.form.has(seen) && !isContested;
  return (
    <div class="translation">
      <div class="field">
        <span class="muted">{caption ?? t('Original')}</span>
        <p class="original">{original}</p>
      </div>
      <div>
        <input
          type="hidden"
          name={seen}
          value={isOld ? refused?.form.text(seen) : digestOf(field.value)}
        />
        <Field {...field} {...(hint && { hint })} />
        {isContested && (
          <p class="original">
            <span class="muted">{t('Saved meanwhile:')}</span> {field.value}
          </p>
        )}
      </div>
    </div>
  );
}

/**
 * Of the stored texts, by field name, those that the form's editor has changed. So two editors of different fields
 * do not undo each other. It throws `edit-conflict` where both have changed one field.
 */
export function changedTranslations(
  form: Input,
  stored: ReadonlyMap<string, string>,
): ReadonlyMap<string, string> {
  const isAsSeen = (name: string, text: string): boolean =>
    digestOf(text) === form.text(`seen.${name}`);
  const edited = [...stored].filter(
    ([name, now]) =>
      form.has(name) &&
      !isAsSeen(name, form.text(name)) &&
      digestOf(form.text(name)) !== digestOf(now),
  );
  const contested = edited.filter(([name, now]) => !isAsSeen(name, now));
  if (contested.length > 0) {
    const fields = Object.fromEntries(contested.map(([name]) => [name, CONFLICT]));
    throw new MortiseError('conflict', 'edit-conflict', CONFLICT, { fields });
  }
  return new Map(edited.map(([name]) => [name, form.text(name)]));
}

/** A browser sends a text back with other line breaks. */
function digestOf(text: string): string {
  const plain = text.replace(/\r\n?/g, '\n').trim();
  return createHash('sha256').update(plain).digest('base64url').slice(0, 16);
}
