import type { ComponentChildren, VNode } from 'preact';

/** A label and its value, inside a `<dl>`. */
export function Fact({
  label,
  kind,
  children,
}: {
  readonly label: ComponentChildren;
  readonly kind?: string;
  readonly children?: ComponentChildren;
}): VNode {
  return (
    <div class={kind}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
