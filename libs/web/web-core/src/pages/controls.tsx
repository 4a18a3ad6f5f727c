import type { ComponentChildren, VNode } from 'preact';
import { withQuery } from './urls.js';
import type { View } from './view.js';

interface FormProps {
  readonly action: string;
  readonly id?: string;
  readonly class?: string;
  /** For a form with files. Only the admin takes one. */
  readonly upload?: boolean;
  readonly hidden?: Readonly<Record<string, string | number>>;
  readonly children?: ComponentChildren;
}

/** A form that posts, with the session's token. */
export function Form(
  { action, upload, hidden, children, ...rest }: FormProps,
  { formToken }: View,
): VNode {
  return (
    <form
      method="post"
      action={action}
      enctype={upload ? 'multipart/form-data' : undefined}
      {...rest}
    >
      {Object.entries({ ...(formToken && { formToken }), ...hidden }).map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      {children}
    </form>
  );
}

interface ControlProps {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  /** Shows the label to screen readers only, as in a table. */
  readonly bare?: boolean;
  readonly required?: boolean;
  readonly autocomplete?: string;
}

interface FieldProps extends ControlProps {
  readonly value?: string | number | null | undefined;
  readonly type?:
    | 'text'
    | 'email'
    | 'password'
    | 'secret'
    | 'tel'
    | 'url'
    | 'date'
    | 'decimal'
    | 'count'
    | 'file'
    | 'files'
    | 'lines';
  readonly accept?: string;
}

const inputTypes = {
  decimal: { inputmode: 'decimal' },
  count: { type: 'number', min: 0 },
  // Unlike a password, a code can be read while it is typed, and the browser does not offer to keep it.
  secret: { type: 'text', autocomplete: 'off', spellcheck: false },
  files: { type: 'file', multiple: true },
};

/** A labelled field. After a refusal it shows what was typed, and what is wrong with it. */
export function Field({ value, type = 'text', accept, ...control }: FieldProps, view: View): VNode {
  const isShownAgain = !['password', 'secret', 'file', 'files'].includes(type);
  const shown = isShownAgain ? typedOr(control.name, String(value ?? ''), view) : undefined;
  const field = labelled(control, view, (common) =>
    type === 'lines' ? (
      <textarea {...common} rows={rowsFor(shown ?? '')} value={shown} />
    ) : (
      <input
        {...common}
        {...((Reflect.get(inputTypes, type) as object | undefined) ?? { type })}
        value={shown}
        accept={accept}
      />
    ),
  );
  if (type !== 'secret' || !view.formToken) return field;
  return (
    <>
      {field}
      {/* This tells whoever keeps a form for later which of its fields to leave out. */}
      <input type="hidden" name="secretField" value={control.name} />
    </>
  );
}

interface SelectProps extends ControlProps {
  readonly value?: string | null | undefined;
  /** Each a value and its label. */
  readonly options: readonly (readonly [string, string])[];
}

/** A labelled choice of one. */
export function Select({ value, options, ...control }: SelectProps, view: View): VNode {
  const chosen = typedOr(control.name, value ?? '', view);
  return labelled(control, view, (common) => (
    <select {...common}>
      {options.map(([option, label]) => (
        <option value={option} selected={option === chosen}>
          {label}
        </option>
      ))}
    </select>
  ));
}

/** A labelled check box. */
export function Check(
  {
    name,
    label,
    checked = false,
    bare,
  }: Pick<ControlProps, 'name' | 'label' | 'bare'> & { readonly checked?: boolean | undefined },
  view: View,
): VNode {
  return (
    <label class="check">
      {/* An unticked box sends nothing. This field shows that the box was part of the form. */}
      <input type="hidden" name={name} value="" />
      <input
        type="checkbox"
        name={name}
        checked={typedOr(name, checked ? 'on' : '', view) !== ''}
      />
      <span class={bare ? 'unseen' : undefined}>{label}</span>
    </label>
  );
}

/** Links to the first and the next page of a list that is paged by `?cursor=`. */
export function Pager(
  { nextCursor }: { readonly nextCursor: string | null },
  { address, t }: View,
): VNode | null {
  const isLater = /[?&]cursor=[^&]/.test(address);
  return isLater || nextCursor ? (
    <nav class="pager" aria-label={t('Pages')}>
      {isLater && <a href={withQuery(address, { cursor: null })}>{t('First page')}</a>}
      {nextCursor && (
        <a rel="next" href={withQuery(address, { cursor: nextCursor })}>
          {t('Next page')}
        </a>
      )}
    </nav>
  ) : null;
}

function rowsFor(text: string): number {
  const rows = text.split('\n').reduce((sum, line) => sum + Math.floor(line.length / 70) + 1, 1);
  return Math.min(12, Math.max(3, rows));
}

/** What was typed into a refused form, or else the stored value. */
function typedOr(name: string, value: string, { refused }: View): string {
  return refused?.form.has(name) ? refused.form.raw(name) : value;
}

function labelled(
  { name, label, hint, bare, ...rest }: ControlProps,
  view: View,
  control: (common: object) => VNode,
): VNode {
  const { refused } = view;
  const id = `field-${name}`;
  const found: unknown = refused?.form.has(name) && Reflect.get(refused.problem.fields ?? {}, name);
  const fault =
    refused && typeof found === 'string'
      ? view.explain({ code: refused.problem.code, detail: found })
      : undefined;
  const note = fault ?? hint;
  return (
    <div class="field">
      <label for={id} class={bare ? 'unseen' : undefined}>
        {label}
      </label>
      {control({
        id,
        name,
        ...rest,
        'aria-invalid': fault && 'true',
        'aria-describedby': note && `${id}-note`,
      })}
      {note && (
        <small id={`${id}-note`} class={fault ? 'fault' : 'muted'}>
          {note}
        </small>
      )}
    </div>
  );
}
