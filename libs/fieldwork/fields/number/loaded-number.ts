/** Sixteen digits or more, which end in a long run of noughts or nines and a little noise. */
const DUST = /^-?(?=[\d.]{17})[\d.]*(0{4}|9{4})\d{1,3}e/;

/**
 * The number that a record's value stands for. Databases hand out decimals as text, which stays
 * text so that no digit is lost. The dust that binary sums leave is dropped: 0.1 + 0.7 is 0.8.
 */
export function loadedNumber(value: unknown): number | `${number}` | undefined {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return undefined;
    const isDusty = !Number.isInteger(value) && DUST.test(value.toExponential());
    return isDusty && Math.abs(value) < 1e10 ? +value.toPrecision(12) : value;
  }
  const text = typeof value === 'string' || typeof value === 'bigint' ? `${value}`.trim() : '';
  const isDecimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  return isDecimal && Number.isFinite(+text) ? (text as `${number}`) : undefined;
}
