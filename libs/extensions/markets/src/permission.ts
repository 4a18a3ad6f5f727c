export const PERMISSION = 'markets.edit';
