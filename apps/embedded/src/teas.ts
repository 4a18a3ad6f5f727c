/** A product as this site kept it before it met Mortise. */
export interface Tea {
  readonly code: string;
  readonly title: string;
  readonly pence: number;
  readonly tinsAtOpening: number;
}

export const teas: readonly Tea[] = [
  { code: 'assam', title: 'Assam, second flush', pence: 650, tinsAtOpening: 12 },
  { code: 'oolong', title: 'Roasted oolong', pence: 980, tinsAtOpening: 2 },
  { code: 'sencha', title: 'Spring sencha', pence: 820, tinsAtOpening: 8 },
];
