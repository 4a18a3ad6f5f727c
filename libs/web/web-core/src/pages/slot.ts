import {
  manyService,
  provide,
  type Met,
  type Needs,
  type Provision,
  type Service,
} from '@mortise/modules';
import type { ComponentChildren } from 'preact';
import type { View } from './view.js';

/** A named place in a page, and what the page tells those who fill it. */
export interface Slot<Props> {
  readonly name: string;
  /** Never set. It ties the name to `Props`. */
  readonly props?: (props: Props) => Props;
}

/** Declares a slot for a page of your own. */
export function defineSlot<Props>(name: string): Slot<Props> {
  return { name };
}

/** What one module puts in one slot. */
export interface SlotContent {
  readonly slot: string;
  readonly render: (props: never, view: View) => ComponentChildren | Promise<ComponentChildren>;
}

/** The service through which modules fill slots. */
export const SlotContent: Service<SlotContent, 'many'> = manyService('SlotContent');

/** Offers content for a slot. If it throws, that is logged and the page is shown without it. */
export function fillSlot<Props, N extends Needs>(
  slot: Slot<Props>,
  uses: N,
  render: (
    needs: Met<N>,
    props: Props,
    view: View,
  ) => ComponentChildren | Promise<ComponentChildren>,
): Provision {
  return provide(SlotContent, {
    uses,
    create: (needs) => ({ slot: slot.name, render: (props, view) => render(needs, props, view) }),
  });
}
