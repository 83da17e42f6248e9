import { FwFieldHarness } from './field-harness';

/**
 * Harness for `fw-date-time-field`. Its value is the date's text and `HH:mm`, with a space between.
 * An ISO instant, or `YYYY-MM-DD HH:mm` on the field's clocks, can be set in any locale.
 *
 * @example
 * const field = await loader.getHarness(FwDateTimeFieldHarness.with({ label: 'Starts' }));
 * await field.setValue('2030-07-09 14:30');
 */
export class FwDateTimeFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-date-time-field';

  readonly #time = this.locatorFor('[type=time]');

  override async getValue(): Promise<string> {
    return `${await super.getValue()} ${await (await this.#time()).getProperty('value')}`.trim();
  }

  /** The line that names the zone, if that is not the device's. */
  async getZone(): Promise<string | null> {
    return (await (await this.locatorFor('.fw-zone')()).text()) || null;
  }

  /** Says which is meant of a time that the clocks repeat. */
  async choose(which: 'first' | 'second'): Promise<void> {
    const radio = (await this.locatorForAll('[type=radio]')())[which === 'first' ? 0 : 1];
    if (!radio) throw new Error(`The time in "${await this.getLabel()}" happens only once.`);
    await radio.click();
  }

  protected override async enter(value: unknown): Promise<void> {
    await (await this.#time()).setInputValue('');
    await super.enter(value instanceof Date ? value.toISOString() : value);
  }
}
