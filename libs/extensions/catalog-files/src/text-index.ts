import { randomInt } from 'node:crypto';

/** Two halves of a fingerprint, and the value plus one, so that 0 marks a free slot. */
const SLOT = 3;

/**
 * A map from texts to whole numbers, for the names of a whole file. It keeps a 64-bit fingerprint
 * of each text outside the JavaScript heap, where a `Map` would take some ten times the memory. The
 * chance that any two of a million texts share a fingerprint is about one in thirty million.
 */
export class TextIndex {
  readonly #seeds = [randomInt(2 ** 32), randomInt(2 ** 32)] as const;
  #slots = new Uint32Array(SLOT * 64);
  #size = 0;

  has(text: string): boolean {
    return this.get(text) !== undefined;
  }

  get(text: string): number | undefined {
    const stored = this.#slots[this.#slotOf(...this.#fingerprintOf(text)) + 2];
    return stored ? stored - 1 : undefined;
  }

  /** Gives the text this value unless it has one, and returns the value that it had. */
  add(text: string, value = 0): number | undefined {
    const [high, low] = this.#fingerprintOf(text);
    const slot = this.#slotOf(high, low);
    const stored = this.#slots[slot + 2];
    if (stored) return stored - 1;
    this.#slots.set([high, low, value + 1], slot);
    if (++this.#size * SLOT > this.#slots.length * 0.8) this.#grow();
    return undefined;
  }

  /** The slot that has the fingerprint, or the free one in which it belongs. */
  #slotOf(high: number, low: number): number {
    const slots = this.#slots;
    let at = (low % (slots.length / SLOT)) * SLOT;
    while (slots[at + 2] !== 0 && (slots[at] !== high || slots[at + 1] !== low))
      at = (at + SLOT) % slots.length;
    return at;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] === 0) continue;
      this.#slots.set(old.subarray(at, at + SLOT), this.#slotOf(old[at] ?? 0, old[at + 1] ?? 0));
    }
  }

  #fingerprintOf(text: string): [number, number] {
    let [high, low] = this.#seeds;
    for (let at = 0; at < text.length; at++) {
      // Each half takes in the other, so that two texts must agree in all 64 bits to stay alike.
      high = stirred(high ^ text.charCodeAt(at)) + low;
      low = stirred(low ^ high);
    }
    return [high >>> 0, low >>> 0];
  }
}

/** Spreads each bit over all the others, and loses none. */
function stirred(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
