import type { VNode } from 'preact';

/** Enter in a field presses a form's first button. This one comes first, so that Enter only updates the page. */
export function EnterButton({ name }: { readonly name?: string }): VNode {
  return (
    <button
      class="unseen"
      name={name}
      value="yes"
      tabIndex={-1}
      aria-hidden="true"
      formNoValidate
    />
  );
}
