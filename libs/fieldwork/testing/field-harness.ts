import {
  ComponentHarness,
  HarnessPredicate,
  type BaseHarnessFilters,
  type ComponentHarnessConstructor,
} from '@angular/cdk/testing';
import { indexOf, refuseDisabled, textsOf } from './find';

/**
 * How to pick a field in `with`.
 *
 * @example
 * const filters: FieldFilters = { label: /phone/i };
 * const phones = await loader.getAllHarnesses(FwFieldHarness.with(filters));
 */
export interface FieldFilters extends BaseHarnessFilters {
  label?: string | RegExp;
}

/**
 * Any field: one of the kit's, one of your own, or `fw-field`. It types into the field's input.
 *
 * @example
 * const email = await loader.getHarness(FwFieldHarness.with({ label: 'Email' }));
 */
export class FwFieldHarness extends ComponentHarness {
  static hostSelector = '.fw-field:not(.fw-fieldset)';

  /** Picks fields by their label. */
  static with<T extends FwFieldHarness>(
    this: ComponentHarnessConstructor<T>,
    filters: FieldFilters = {},
  ): HarnessPredicate<T> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (field, label) =>
      HarnessPredicate.stringMatches(field.getLabel(), label),
    );
  }

  protected readonly input = this.locatorFor(
    ':is(input, textarea, select):not(.fw-slot, .fw-slot *)',
  );

  async getLabel(): Promise<string> {
    return (await (await this.locatorFor('.fw-label')()).text({ exclude: '.fw-marker' })).replace(
      /\s+/g,
      ' ',
    );
  }

  async getHint(): Promise<string | null> {
    return (
      (
        await this.locatorForOptional(
          '.fw-frame > .fw-hint, .fw-hint[id$=-hint]:not(.fw-frame *)',
        )()
      )?.text() ?? null
    );
  }

  /** The error that is showing. */
  async getError(): Promise<string | null> {
    return (await this.locatorForOptional('.fw-message[data-kind=error]')())?.text() ?? null;
  }

  /** Whatever shows under the input: an error, a warning, "Checking…" or the success text. */
  async getMessage(): Promise<string | null> {
    return (await this.locatorForOptional('.fw-message[data-kind]')())?.text() ?? null;
  }

  async isRequired(): Promise<boolean> {
    return (await this.host()).matchesSelector('[data-required]');
  }

  async isDisabled(): Promise<boolean> {
    return (await this.host()).matchesSelector('[data-disabled]');
  }

  async isFocused(): Promise<boolean> {
    return (await this.host()).matchesSelector(':focus-within');
  }

  /** What the field shows, not what its control holds. */
  async getValue(): Promise<unknown> {
    return (await this.input()).getProperty('value');
  }

  /** Enters a value as a person would, and leaves the field. */
  async setValue(value: unknown): Promise<void> {
    if (await this.isDisabled()) throw new Error(`"${await this.getLabel()}" is disabled.`);
    const input = await this.input();
    if (
      await input.matchesSelector(
        '[readonly], [aria-readonly], :is([aria-readonly], [data-readonly]) *',
      )
    )
      throw new Error(`"${await this.getLabel()}" is read-only.`);
    await input.focus();
    await this.enter(value);
    await input.focus();
    await input.blur();
  }

  /** Override it for a field that is not typed into. */
  protected async enter(value: unknown): Promise<void> {
    const input = await this.input();
    if (await input.matchesSelector('select')) {
      const labels = await textsOf(await this.locatorForAll('option')());
      const index = indexOf(labels, `${value}`, 'option');
      await refuseDisabled((await this.locatorForAll('option')())[index], `${value}`);
      return input.selectOptions(index);
    }
    if (await input.matchesSelector('[type=checkbox]')) {
      if ((await input.getProperty('checked')) !== value) await input.click();
      return;
    }
    await input.setInputValue(`${value ?? ''}`);
    await input.dispatchEvent('input');
    await input.dispatchEvent('change');
  }
}
