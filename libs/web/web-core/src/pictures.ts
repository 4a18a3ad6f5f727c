import { oneService, type Service } from '@mortise/modules';

/** Keeps uploaded pictures. */
export interface Pictures {
  /** Resolves to the picture's address, or throws `invalid-picture`. It is slow: call it outside any transaction. */
  store(bytes: Uint8Array): Promise<string>;
}

/** The service through which screens take pictures. */
export const Pictures: Service<Pictures, 'one'> = oneService('Pictures');

/** The small form of an uploaded picture. Any other address is given back as it is. */
export function thumbnailOf(url: string): string {
  return url.replace(/^(\/media\/\w+)\.webp$/, '$1-small.webp');
}
