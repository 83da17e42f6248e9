import { FwFieldHarness } from './field-harness';

/**
 * Harness for `fw-slider-field`. It is set with a number, and its value is the text that it shows.
 *
 * @example
 * const field = await loader.getHarness(FwSliderFieldHarness.with({ label: 'Budget' }));
 * await field.setValue(250);
 */
export class FwSliderFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-slider-field';

  override async getValue(): Promise<string> {
    return (await this.locatorFor('.fw-slider-value')()).text();
  }

  async getTrack(): Promise<{ min: number; max: number; step: number }> {
    const input = await this.input();
    const read = async (name: string): Promise<number> => Number(await input.getAttribute(name));
    return { min: await read('min'), max: await read('max'), step: await read('step') };
  }

  protected override async enter(value: unknown): Promise<void> {
    const { min, max, step } = await this.getTrack();
    const number = Number(value ?? NaN);
    const steps = (number - min) / step;
    // The browser would take the nearest value instead.
    if (!(number >= min && number <= max && Math.abs(steps - Math.round(steps)) < 1e-6)) {
      throw new Error(
        `"${await this.getLabel()}" goes from ${min} to ${max} in steps of ${step}, so not to ${value}.`,
      );
    }
    await super.enter(number);
  }
}
