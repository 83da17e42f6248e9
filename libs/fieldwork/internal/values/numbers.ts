/** Sixteen digits or more, which end in a long run of noughts or nines and a little noise. */
const DUST = /^-?(?=[\d.]{17})[\d.]*(0{4}|9{4})\d{1,3}e/;

/** A number without the dust that binary sums leave: 0.1 + 0.7 is 0.8. */
export function withoutDust(value: number): number {
  return Math.abs(value) < 1e10 && DUST.test(value.toExponential())
    ? +value.toPrecision(12)
    : value;
}

/** Whether text is a decimal as databases write them: `-12.50`, or `0E-8`. */
export function isDecimalText(text: string): text is `${number}` {
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(E[+-]\d+)?$/.test(text) && Number.isFinite(+text);
}

/**
 * The nearest values on a grid at or below, and at or above, `value`. They are equal when it is on
 * the grid. The sums are in decimal, since in binary 0.3 is no multiple of 0.1.
 */
export function nearestSteps(
  value: number,
  size: number,
  from = 0,
): [below: number, above: number] {
  const decimals = [value, size, from].map(toDecimal);
  const exponent = Math.min(...decimals.map((decimal) => decimal.exponent));
  const [v = 0n, s = 1n, f = 0n] = decimals.map(
    ({ digits, exponent: own }) => digits * 10n ** BigInt(own - exponent),
  );
  const rest = (((v - f) % s) + s) % s;
  return [Number(`${v - rest}e${exponent}`), Number(`${rest ? v - rest + s : v}e${exponent}`)];
}

function toDecimal(value: number): { digits: bigint; exponent: number } {
  // Fifteen digits forgive the dust that sums leave: 0.1 + 0.2 counts as 0.3.
  const clean = Number.isInteger(value) ? value : +value.toPrecision(15);
  const [mantissa = '', exponent = ''] = clean.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: +exponent - fraction.length };
}
