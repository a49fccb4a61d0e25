// lz-string, with a limit. The library inflates without bound and answers "" for a cut link, so we look first.
import lzString from "lz-string";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-$";
const BITS_PER_SYMBOL = 6;
const [NARROW_CHARACTER, WIDE_CHARACTER, END] = [0, 1, 2];

export type InflateFault = "cut-short" | "damaged" | "too-large";

export const deflate: (text: string) => string = lzString.compressToEncodedURIComponent;

export function inflate(packed: string, maxLength: number): { text: string } | { fault: InflateFault } {
  // Whatever follows the alphabet, such as a chat tool's ellipsis or a sentence's full stop, is not ours.
  const [symbols = ""] = /^[\w+$-]*/.exec(packed) ?? [];
  const fault = symbols.includes("_") ? "damaged" : faultIn(symbols, maxLength);
  // Two spare symbols, as the library gives up on a link that lost only its padding.
  return fault ? { fault } : { text: lzString.decompressFromEncodedURIComponent(`${symbols}AA`) };
}

/** Walks the codes as the library would, but keeps only each phrase's length. */
function faultIn(symbols: string, maxLength: number): InflateFault | undefined {
  let position = 0;
  const read = (width: number): number => {
    let value = 0;
    for (let bit = 0; bit < width; bit++, position++) {
      const symbol = ALPHABET.indexOf(symbols.charAt(Math.floor(position / BITS_PER_SYMBOL)));
      value |= ((symbol >> (BITS_PER_SYMBOL - 1 - (position % BITS_PER_SYMBOL))) & 1) << bit;
    }
    return value;
  };

  const lengths = [0, 0, 0];
  let [previous, total] = [0, 0];
  for (;;) {
    const code = read(32 - Math.clz32(lengths.length - (previous === 0 ? 1 : 0)));
    const isCharacter = code === NARROW_CHARACTER || code === WIDE_CHARACTER;
    if (isCharacter) read(code === NARROW_CHARACTER ? 8 : 16);
    if (position > symbols.length * BITS_PER_SYMBOL) return "cut-short";
    if (code === END) return undefined;
    if (isCharacter) lengths.push(1);
    // A code may name the very phrase that it is about to define.
    const length = isCharacter
      ? 1
      : (lengths[code] ?? (code === lengths.length && previous ? previous + 1 : 0));
    if (length === 0) return "damaged";
    if ((total += length) > maxLength) return "too-large";
    if (previous) lengths.push(previous + 1);
    previous = length;
  }
}
