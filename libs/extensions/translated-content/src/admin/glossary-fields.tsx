import type { Glossary } from '@mortise/product';
import { TranslationField, changedTranslations, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { TextEditor } from '../text-editor.js';
import type { Original } from './originals.js';

interface FieldsProps {
  readonly originals: readonly Original[];
  readonly stated: ReadonlyMap<string, string>;
  /** What shoppers see, which may come from a wider language. */
  readonly shown: ReadonlyMap<string, string>;
}

/** A field is named for its entry and not its place, because the list may have moved on when the form comes back. */
const nameOf = (key: string): string => `entry.${Buffer.from(key).toString('base64url')}`;

export function GlossaryFields({ originals, stated, shown }: FieldsProps, view: View): VNode {
  return (
    <>
      {originals.map(({ key, text, caption }) => (
        <>
          <input type="hidden" name="entry" value={key} />
          <TranslationField
            name={nameOf(key)}
            label={view.t('Translation of “{text}”', { text })}
            caption={caption}
            original={text}
            value={stated.get(key) ?? ''}
            hint={stated.has(key) ? undefined : fallbackHint(shown.get(key), view)}
          />
        </>
      ))}
    </>
  );
}

export function fallbackHint(text: string | undefined, { t }: View): string | undefined {
  return text && t('While this is empty, shoppers see “{text}”.', { text });
}

/** Stores what was changed in a form's `GlossaryFields`. Call it inside `together`. */
export async function saveEntries(
  editor: TextEditor,
  language: string,
  kind: keyof Glossary,
  form: Input,
): Promise<void> {
  const stated = (await editor.glossaryStatedIn(language))[kind];
  const keys = form.all('entry');
  const changed = changedTranslations(
    form,
    new Map(keys.map((key) => [nameOf(key), stated.get(key) ?? ''])),
  );
  const changes = keys
    .filter((key) => changed.has(nameOf(key)))
    .map((key) => [key, form.text(nameOf(key))] as const);
  await editor.stateGlossary(language, { [kind]: new Map(changes) });
}
