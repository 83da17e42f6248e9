import { numberAttribute } from '@angular/core';
import { isDecimalText, withoutDust } from 'ngx-fieldwork/internal';
import { NumberCodec } from './number-codec';

/** The inputs by which a field is told how to write numbers. */
interface NumberInputs {
  currency(): string | undefined;
  unit(): string | undefined;
  percent(): boolean;
  decimals(): number | undefined;
  grouping(): boolean;
}

export function optionalNumber(value: unknown): number | undefined {
  return value == null ? undefined : numberAttribute(value);
}

/** A codec is dear to make, and the fields of a column all need the same one. */
const codecs = new Map<string, NumberCodec>();

/** Reactive. */
export function codecFor(locale: string, inputs: NumberInputs): NumberCodec {
  const currency = inputs.currency() || undefined;
  const unit = (!currency && inputs.unit()) || undefined;
  const options: Intl.NumberFormatOptions = {
    style: currency ? 'currency' : unit ? 'unit' : inputs.percent() ? 'percent' : 'decimal',
    currency,
    unit,
    minimumFractionDigits: inputs.decimals(),
    // `true` would also group 1234 in Spanish and Polish, which start at five digits.
    useGrouping: inputs.grouping() && undefined,
  };
  const key = JSON.stringify([locale, options]);
  const codec = codecs.get(key) ?? new NumberCodec(locale, options);
  codecs.set(key, codec);
  return codec;
}

/** The text for a value from the model, or undefined if that is no number. */
export function textOfNumber(value: unknown, codec: NumberCodec): string | undefined {
  if (Number.isFinite(value)) return codec.format(withoutDust(value as number));
  // It stays text, so that no digit is lost.
  const text = typeof value === 'object' ? '' : String(value).trim();
  return isDecimalText(text) ? codec.format(text) : undefined;
}
