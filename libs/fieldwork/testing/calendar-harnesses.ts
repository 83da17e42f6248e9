import { FwFieldHarness } from './field-harness';

/**
 * Harness for `fw-month-field`.
 *
 * @example
 * const field = await loader.getHarness(FwMonthFieldHarness.with({ label: 'Expiry' }));
 * await field.setValue('2031-03');
 */
export class FwMonthFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-month-field';
}

/**
 * Harness for `fw-date-range-field`. Its value is the texts of its two boxes. ISO days can be set in any locale.
 *
 * @example
 * const field = await loader.getHarness(FwDateRangeFieldHarness.with({ label: 'Stay' }));
 * await field.setValue({ start: '2031-03-01', end: '2031-03-05' });
 */
export class FwDateRangeFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-date-range-field';

  readonly #boxes = this.locatorForAll('.fw-date-range > input');

  override async getValue(): Promise<{ start: string; end: string }> {
    const [start = '', end = ''] = await Promise.all(
      (await this.#boxes()).map((box) => box.getProperty<string>('value')),
    );
    return { start, end };
  }

  protected override async enter(value: { start: string; end: string } | null): Promise<void> {
    for (const [at, box] of (await this.#boxes()).entries()) {
      await box.setInputValue(value?.[at ? 'end' : 'start'] ?? '');
      await box.dispatchEvent('input');
    }
  }
}
