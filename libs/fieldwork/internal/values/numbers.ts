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
