import { numberAttribute } from '@angular/core';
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

/** Reactive. */
export function codecFor(locale: string, inputs: NumberInputs): NumberCodec {
  const currency = inputs.currency() || undefined;
  const unit = (!currency && inputs.unit()) || undefined;
  return new NumberCodec(locale, {
    style: currency ? 'currency' : unit ? 'unit' : inputs.percent() ? 'percent' : 'decimal',
    currency,
    unit,
    minimumFractionDigits: inputs.decimals(),
    useGrouping: inputs.grouping(),
  });
}
