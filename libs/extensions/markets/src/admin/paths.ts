export const MARKETS_PATH = '/admin/markets';
/** It has `/-/` in it because a market's id could be `new`. */
export const NEW_PATH = '/admin/markets/-/new';

export const pathTo = (id: string): string => `${MARKETS_PATH}/${id}`;
export const pricesPathOf = (id: string): string => `${pathTo(id)}/prices`;
