// An instant is milliseconds since 1970. A wall time is what a clock shows: `YYYY-MM-DDTHH:mm:ss`.
import { isIsoDate } from './iso';

const DAY = 86_400_000;
const INSTANT =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)(?:\[[\w/+-]+\])?$/i;

/** The instant of a `Date`, or of ISO text that has an offset, as servers and databases spell it. */
export function instantOf(value: unknown): number | undefined {
  if (value instanceof Date) return isNaN(+value) ? undefined : +value;
  const [, day, time, seconds = ':00', fraction = '', hours = '+00', minutes = '00'] =
    (typeof value === 'string' && INSTANT.exec(value)) || [];
  if (!isIsoDate(day)) return undefined;
  const millis = fraction.padEnd(3, '0').slice(0, 3);
  return instantOf(new Date(`${day}T${time}${seconds}.${millis}${hours}:${minutes}`));
}

/** The clocks of one time zone. */
export class Zone {
  /** Its name as `Intl` spells it. */
  readonly id: string;
  readonly #offsets: Intl.DateTimeFormat;

  /** The device's by default. It throws for a name that `Intl` does not know. */
  constructor(timeZone?: string) {
    this.#offsets = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    this.id = this.#offsets.resolvedOptions().timeZone;
  }

  wallAt(instant: number): string {
    return new Date(instant + this.#offsetAt(instant)).toJSON()?.slice(0, 19) ?? '';
  }

  /** When the clocks show a wall time: never if they skip it, and twice, in order, if they repeat it. */
  instantsAt(wall: string): number[] {
    const asUtc = Date.parse(`${wall}Z`);
    if (isNaN(asUtc)) return [];
    const offsets = new Set([this.#offsetAt(asUtc - DAY), this.#offsetAt(asUtc + DAY)]);
    return [...offsets]
      .map((offset) => asUtc - offset)
      .filter((instant) => instant + this.#offsetAt(instant) === asUtc);
  }

  #offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(this.#offsets.format(instant)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  }
}
