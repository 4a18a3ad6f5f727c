import {
  Fragment,
  h,
  isValidElement,
  type Component,
  type ComponentChildren,
  type ComponentType,
} from 'preact';

/** Gives the address under which a visit reaches a plain path. */
export type Link = (address: string) => string;

type Props = Readonly<Record<string, unknown>> & { readonly children?: ComponentChildren };
type Draw = (this: unknown, ...given: unknown[]) => ComponentChildren;

/** The attributes that lead to a page. Those that load a picture, a sheet or a script are not among them. */
const leading = new Map([
  ['a', ['href']],
  ['area', ['href']],
  ['form', ['action']],
  ['button', ['formAction', 'formaction']],
  ['input', ['formAction', 'formaction']],
]);

/**
 * A copy of a tree in which every link and form goes through `link`, also those that components have
 * yet to draw. It works on elements and never on text. The original may be shared, and is not changed.
 */
export function withLinks(tree: ComponentChildren, link: Link): ComponentChildren {
  const wrapped = new Map<ComponentType<Props>, ComponentType<Props>>();

  function wrap(component: ComponentType<Props>): ComponentType<Props> {
    const linking = (draw: Draw): Draw =>
      function (...given) {
        return copy(draw.apply(this, given));
      };
    // Preact tells a class from a function by `prototype.render`, which its types cannot express.
    const { prototype } = component as { prototype?: { render?: Draw } };
    if (!prototype?.render) return Object.assign(linking(component as Draw), component);
    const draw = linking(prototype.render);
    // The check above has shown that it is a class.
    return class extends (component as new (props: Props) => Component<Props>) {
      override render(...given: unknown[]): ComponentChildren {
        return draw.apply(this, given);
      }
    };
  }

  function copy(node: ComponentChildren): ComponentChildren {
    if (Array.isArray(node)) return node.map(copy);
    if (!isValidElement(node)) return node;
    // An element's props are an object whatever its type is.
    const { type, props } = node as { type: string | ComponentType<Props>; props: Props };
    if (type === Fragment) return copy(props.children);
    if (typeof type !== 'string') {
      const component = wrapped.get(type) ?? wrap(type);
      wrapped.set(type, component);
      return h(component, props);
    }
    const changed: Record<string, unknown> = { ...props, children: copy(props.children) };
    for (const name of leading.get(type) ?? []) {
      if (typeof props[name] === 'string') changed[name] = link(props[name]);
    }
    return h(type, changed);
  }

  return copy(tree);
}
