import { Zone } from 'ngx-fieldwork/internal';

/** The zone of that name, or else the device's. `isNotable` if a person must be told which it is. */
export function zoneNamed(name: string | null | undefined): { zone: Zone; isNotable: boolean } {
  const device = new Zone();
  try {
    const zone = name ? new Zone(name) : device;
    return { zone, isNotable: zone.id !== device.id };
  } catch {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.error(
        `Fieldwork: "${name}" is not a time zone, so <fw-date-time-field> uses the device's. ` +
          'Set timeZone to an IANA name, such as "Europe/Oslo" or "UTC".',
      );
    }
    return { zone: device, isNotable: true };
  }
}

/** What a locale calls a zone at an instant, such as "Eastern Time" or "GMT-4". */
export function zoneName(
  { id }: Zone,
  locale: string,
  style: 'longGeneric' | 'shortOffset',
  instant: number,
): string {
  if (id === 'UTC') return id;
  const parts = new Intl.DateTimeFormat(locale, { timeZone: id, timeZoneName: style });
  return parts.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value ?? id;
}
