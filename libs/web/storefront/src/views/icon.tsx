import type { VNode } from 'preact';

const outlines = {
  account: 'M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8ZM4.5 20.5c.6-3.6 3.5-5.5 7.5-5.5s6.9 1.9 7.5 5.5',
  arrow: 'M4 12h16m-6-6 6 6-6 6',
  basket: 'M5.5 8h13l1 12.5h-15ZM9 11V6.5a3 3 0 0 1 6 0V11',
  close: 'm7 7 10 10M17 7 7 17',
  filter:
    'M3 7h10m4 0h4M3 17h4m4 0h10M15 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4ZM9 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4Z',
  parcel: 'M12 3 4 7v10l8 4 8-4V7ZM4 7l8 4 8-4m-8 4v10M8 5l8 4v3',
  search: 'M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13Zm4.7-1.8L20 20',
};

/** A line drawing in the colour of the text. It is decoration, so a word must stand beside it. */
export function Icon({ name }: { readonly name: keyof typeof outlines }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={outlines[name]} />
    </svg>
  );
}
