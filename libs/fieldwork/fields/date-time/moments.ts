import {
  instantOf,
  isIsoDate,
  plainText,
  timeOf,
  type DateCodec,
  type Zone,
} from 'ngx-fieldwork/internal';
import type { Reading } from '../text-entry';

/** What the two boxes hold, and which of a repeated time is meant. */
export interface Entry {
  readonly date: string;
  readonly time: string;
  readonly second?: boolean;
}

/** What an entry means. */
export interface Moment extends Reading<number> {
  /** The box that `errors` is about. */
  readonly fault?: 'date' | 'time';
  /** Both instants, if the clocks repeat this time. */
  readonly twice?: readonly number[];
}

const TRAILING_TIME =
  /^(.*\d\D*?)(?:T|,? (?:at )?)(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]\.?m\.?)?)$/i;

/** Turns instants into a date and a time in one locale and zone, and back. */
export class MomentCodec {
  constructor(
    readonly days: DateCodec,
    private readonly zone: Zone,
  ) {}

  /** Undefined for a value that no entry would mean. Text with no offset shows as it is written. */
  format(value: unknown): Entry | undefined {
    const instant = instantOf(value) ?? this.#localInstant(value);
    if (instant === undefined) return undefined;
    const wall = this.zone.wallAt(instant);
    const date = this.days.format(wall.slice(0, 10));
    if (!date) return undefined;
    const second = instant >= (this.zone.instantsAt(wall)[1] ?? Infinity);
    return { date, time: wall.slice(11).replace(/:00$/, ''), second };
  }

  /** `halfTime` says that the time input is partly filled in, which it reports as no text. */
  parse({ date, time, second }: Entry, halfTime = false): Moment {
    const { value: day, errors } = this.days.parse(date);
    if (errors) return { value: null, errors, fault: 'date' };
    if (halfTime) return { value: null, errors: { time: true }, fault: 'time' };
    if (!day && !time) return { value: null };
    if (!day) return { value: null, errors: { fwDateMissing: true }, fault: 'date' };
    if (!time) return { value: null, errors: { fwTimeMissing: true }, fault: 'time' };

    const instants = this.zone.instantsAt(`${day}T${time}`);
    const value = instants.at(second ? -1 : 0);
    return value === undefined
      ? { value: null, errors: { fwTimeSkipped: { time } }, fault: 'time' }
      : { value, twice: instants.length > 1 ? instants : undefined };
  }

  /** The entry for a text that holds both halves, as one from a log or a spreadsheet does. */
  split(typed: string): Entry | undefined {
    if (typed.length > 100) return undefined;
    const text = plainText(typed).replace(/^"(.*)",?$/, '$1');
    if (instantOf(text) !== undefined) return this.format(text);
    const [, rest = '', clock] = TRAILING_TIME.exec(text) ?? [];
    const [date, time] = [this.days.format(this.days.parse(rest).value ?? ''), timeOf(clock)];
    return date && time ? { date, time } : undefined;
  }

  #localInstant(value: unknown): number | undefined {
    if (typeof value !== 'string' || instantOf(`${value}Z`) === undefined) return undefined;
    const [day, time] = [value.slice(0, 10), timeOf(value)];
    return isIsoDate(day) ? this.zone.instantsAt(`${day}T${time}`)[0] : undefined;
  }
}
