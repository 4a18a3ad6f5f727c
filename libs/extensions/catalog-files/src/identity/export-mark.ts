import { variantName, type Variant } from '@mortise/product';

/** What a row said when it was exported. It shows what the merchant has edited since. */
export interface ExportMark {
  readonly onHand: number;
  readonly handle: string;
  /** As `variantName` gives it. */
  readonly variant: string;
}

/** Such as `10 of jug / Gray`. It has no id, so that two shops with the same goods write the same file. */
export function exportMarkText(onHand: number, handle: string, variant: Variant): string {
  return `${onHand} of ${[handle, variantName(variant)].filter(Boolean).join(' / ')}`;
}

/** `undefined` for anything that an export did not write. */
export function exportMarkIn(text: string | undefined): ExportMark | undefined {
  const [, count, handle, variant = ''] = /^(\d+) of (\S+)(?: \/ (.+))?$/s.exec(text ?? '') ?? [];
  return handle === undefined ? undefined : { onHand: Number(count), handle, variant };
}
