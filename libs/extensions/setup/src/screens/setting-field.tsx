import { Check, Field, Select, type View } from '@mortise/web-core';
import type { ComponentChildren, VNode } from 'preact';
import type { EditableSetting } from '../sections.js';
import { isMultiple, optionsOf, shownOf, textOf, wordsOf, type Option } from './field-text.js';
import { NO_COLOUR, shownIn } from './read-edit.js';

const FEW = 20;

interface FieldProps {
  readonly setting: EditableSetting;
  readonly currency: string;
  /** A picture that came with a form that was refused. */
  readonly uploaded?: string | undefined;
}

/** A value that cannot be changed here, and why. */
export function FixedSetting(
  { setting, currency, reason }: FieldProps & { readonly reason: string },
  view: View,
): VNode {
  return (
    <div class="field">
      <span>
        {view.t(setting.editable.label)} <span class="badge">{view.t('Locked')}</span>
      </span>
      <strong class="filled">{wordsOf(setting, currency, view)}</strong>
      <small class="muted">{reason}</small>
    </div>
  );
}

/** A setting's control, with the value that its editor saw. */
export function SettingField(props: FieldProps, view: View): VNode {
  const { name } = props.setting;
  const { refused } = view;
  // An editor who has just been told of another's change may now overwrite it.
  const isTold = refused?.problem.code === 'edit-conflict' && faultOf(name, view) !== undefined;
  const earlier = isTold ? undefined : refused?.form;
  const seen = earlier?.raw(`${name}:seen`) ?? textOf(props.setting, props.currency);
  const shown = earlier ? shownIn(earlier, name) : shownOf(props.setting, props.currency, view);
  return (
    <>
      <input type="hidden" name={`${name}:seen`} value={seen} />
      {shown !== seen && <input type="hidden" name={`${name}:shown`} value={shown} />}
      <Control {...props} />
      {isTold && (
        <p class="muted">
          {view.t('Their value: {value}', { value: wordsOf(props.setting, props.currency, view) })}
        </p>
      )}
    </>
  );
}

function Control({ setting, currency, uploaded }: FieldProps, view: View): VNode {
  const { t, refused } = view;
  const { name, editable, storedMustBe, isStored } = setting;
  const { input } = editable;
  const label = t(editable.label) + (input === 'amount' ? ` (${currency})` : '');
  const hint = storedMustBe
    ? t('The saved value is no longer valid, so the default is in force. Save to replace it.')
    : t(editable.hint ?? '');
  const value = shownOf(setting, currency, view);
  const typed = refused?.form.has(name) ? refused.form.raw(name) : value;
  const options = optionsOf(setting, view);
  const id = `field-${name}`;
  const fault = faultOf(name, view);
  const aria = { 'aria-invalid': fault ? true : undefined, 'aria-describedby': `${id}-note` };
  const noted = (children: ComponentChildren): VNode => (
    <div class="field">
      {children}
      <small id={`${id}-note`} class={fault ? 'fault' : 'muted'}>
        {fault ?? hint}
      </small>
    </div>
  );

  if (options && isMultiple(setting)) {
    const chosen = refused?.form.has(name) ? refused.form.all(name) : value.split(',');
    return noted(<Boxes name={name} label={label} options={options} chosen={chosen} />);
  }
  if (options) {
    const own: Option[] = options.some(([one]) => one === value) ? [] : [[value, value || '—']];
    return <Select {...{ name, label, hint, value }} options={[...own, ...options]} />;
  }
  if (typeof setting.value === 'boolean')
    return noted(<Check name={name} label={label} checked={setting.value} />);
  if (input === 'colour')
    return noted(
      <>
        <label for={id}>{label}</label>
        <div class="actions">
          <input type="color" id={id} name={name} value={typed || NO_COLOUR} {...aria} />
          {value === '' && <span class="muted">{t('Not set')}</span>}
          {isStored && <Check name={`${name}:reset`} label={t('Go back to the default')} />}
        </div>
      </>,
    );
  if (input === 'picture') {
    const url = uploaded ?? typed;
    return noted(
      <>
        <label for={id}>{label}</label>
        <input type="hidden" name={name} value={url} />
        {url && <img src={url} alt={label} height="64" />}
        <input type="file" accept="image/*" id={id} name={`${name}:file`} {...aria} />
        {url && <Check name={`${name}:reset`} label={t('Remove the picture')} />}
      </>,
    );
  }
  const type = input === 'lines' ? input : input === 'amount' ? 'decimal' : 'text';
  return <Field {...{ name, label, hint, value, type }} />;
}

interface BoxesProps {
  readonly name: string;
  readonly label: string;
  readonly options: readonly Option[];
  readonly chosen: readonly string[];
}

function Boxes({ name, label, options, chosen }: BoxesProps, { t }: View): VNode {
  const boxes = (
    <div class="fields" role="group" aria-label={label}>
      <input type="hidden" name={name} value="" />
      {options.map(([value, text]) => (
        <label class="check">
          <input type="checkbox" name={name} value={value} checked={chosen.includes(value)} />
          {text}
        </label>
      ))}
    </div>
  );
  const names = options.filter(([value]) => chosen.includes(value)).map(([, text]) => text);
  return (
    <>
      <span>{label}</span>
      {options.length <= FEW ? (
        boxes
      ) : (
        <details class="part">
          <summary>{names.join(', ') || t('None chosen')}</summary>
          {boxes}
        </details>
      )}
    </>
  );
}

function faultOf(name: string, { refused, explain }: View): string | undefined {
  const detail: unknown = Reflect.get(refused?.problem.fields ?? {}, name);
  return refused && typeof detail === 'string'
    ? explain({ code: refused.problem.code, detail })
    : undefined;
}
