import {
  ComponentHarness,
  HarnessPredicate,
  parallel,
  type ComponentHarnessConstructor,
} from '@angular/cdk/testing';
import {
  FwCheckboxFieldHarness,
  FwCheckboxGroupFieldHarness,
  FwRadioFieldHarness,
  FwSelectFieldHarness,
} from './choice-harnesses';
import { FwComboboxFieldHarness } from './combobox-harness';
import { FwDateTimeFieldHarness } from './date-time-harness';
import { FwFieldHarness, type FieldFilters } from './field-harness';
import { FwFileFieldHarness } from './file-harness';
import { indexOf } from './find';
import { FwDateRangeFieldHarness } from './calendar-harnesses';
import { FwPhoneFieldHarness } from './phone-harness';
import { FwUploadFieldHarness } from './upload-harness';
import { FwSliderFieldHarness } from './slider-harness';
import { FwTagsFieldHarness } from './tags-harness';

/**
 * What to enter, by label. A fieldset takes more answers, and a repeater a list of them.
 *
 * @example
 * const answers: Answers = { Email: 'ada@example.com', Guests: [{ Name: 'Alan' }] };
 */
export type Answers = Readonly<Record<string, unknown>>;

const NOT_HIDDEN = ':not([hidden] *)';

/** A part of a form, whose fields are found by their labels. Hidden ones are passed over. */
export abstract class FieldsHarness extends ComponentHarness {
  /** The first field with this label. Its `getValue` and `setValue` suit its kind. */
  async getField(label: string): Promise<FwFieldHarness> {
    const fields = await this.#fields();
    return fields[indexOf(await labelsOf(fields), label, 'field')] as FwFieldHarness;
  }

  /** Enters each answer in turn, so an earlier one may reveal a later field. */
  async fill(answers: Answers): Promise<void> {
    for (const [label, answer] of Object.entries(answers)) {
      const parts = [...(await this.#fields()), ...(await this.#groups())];
      const part = parts[indexOf(await labelsOf(parts), label, 'field')];
      if (part instanceof FwRepeaterHarness) await part.setRows(answer as Answers[]);
      else if (part instanceof FwFieldsetHarness) await part.fill(answer as Answers);
      else await part?.setValue(answer);
    }
  }

  /** The errors that show, by label. A label's second field is `City (2)`, and so on. */
  async getErrors(): Promise<Record<string, string>> {
    const parts = [...(await this.#fields()), ...(await this.#groups())];
    const labels = await labelsOf(parts);
    const errors = await parallel(() => parts.map((part) => part.getError()));
    return Object.fromEntries(
      labels.flatMap((label, index) => {
        const nth = labels.slice(0, index + 1).filter((other) => other === label).length;
        return errors[index] ? [[nth > 1 ? `${label} (${nth})` : label, errors[index]]] : [];
      }),
    );
  }

  async #fields(): Promise<FwFieldHarness[]> {
    const special: ComponentHarnessConstructor<FwFieldHarness>[] = [
      FwDateTimeFieldHarness,
      FwSliderFieldHarness,
      FwSelectFieldHarness,
      FwRadioFieldHarness,
      FwCheckboxFieldHarness,
      FwCheckboxGroupFieldHarness,
      FwComboboxFieldHarness,
      FwFileFieldHarness,
      FwTagsFieldHarness,
      FwDateRangeFieldHarness,
      FwPhoneFieldHarness,
      FwUploadFieldHarness,
    ];
    const others = `:not(${special.map(({ hostSelector }) => hostSelector).join('):not(')})`;
    return this.locatorForAll(
      ...special.map((type) => new HarnessPredicate(type, { selector: NOT_HIDDEN })),
      FwFieldHarness.with({ selector: NOT_HIDDEN + others }),
    )();
  }

  #groups(): Promise<(FwRepeaterHarness | FwFieldsetHarness)[]> {
    return this.locatorForAll(
      FwRepeaterHarness.with({ selector: NOT_HIDDEN }),
      FwFieldsetHarness.with({ selector: `${NOT_HIDDEN}:not(fw-repeater > *)` }),
    )();
  }
}

function labelsOf(parts: { getLabel(): Promise<string> }[]): Promise<string[]> {
  return parallel(() => parts.map((part) => part.getLabel()));
}

/**
 * Harness for `fw-fieldset`.
 *
 * @example
 * const address = await loader.getHarness(FwFieldsetHarness.with({ label: 'Address' }));
 * await address.fill({ City: 'Oslo' });
 */
export class FwFieldsetHarness extends FieldsHarness {
  static hostSelector = 'fw-fieldset';

  /** Picks by the legend. */
  static with<T extends FwFieldsetHarness>(
    this: ComponentHarnessConstructor<T>,
    filters: FieldFilters = {},
  ): HarnessPredicate<T> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (group, label) =>
      HarnessPredicate.stringMatches(group.getLabel(), label),
    );
  }

  /** The way from the host to the `fieldset` element. */
  protected readonly frame: string = ':scope > fieldset';

  async getLabel(): Promise<string> {
    return (await this.locatorFor('legend > span')()).text();
  }

  /** The group's own error. */
  async getError(): Promise<string | null> {
    return (await this.locatorForOptional(`${this.frame} > [data-kind=error]`)())?.text() ?? null;
  }
}

/**
 * Harness for one row of `fw-repeater`.
 *
 * @example
 * const row = await loader.getHarness(FwRowHarness);
 * await row.fill({ Name: 'Ada' });
 * await row.move('down');
 */
export class FwRowHarness extends FieldsHarness {
  static hostSelector = '.fw-row';

  async remove(): Promise<void> {
    await (await this.locatorFor(':scope > .fw-row-actions .fw-row-remove')()).click();
  }

  async move(direction: 'up' | 'down'): Promise<void> {
    await (await this.locatorFor(`:scope > .fw-row-actions [data-move=${direction}]`)()).click();
  }
}

/**
 * Harness for `fw-repeater`.
 *
 * @example
 * const guests = await loader.getHarness(FwRepeaterHarness.with({ label: 'Guests' }));
 * await guests.setRows([{ Name: 'Ada' }, { Name: 'Alan' }]);
 */
export class FwRepeaterHarness extends FwFieldsetHarness {
  static override hostSelector = 'fw-repeater';

  protected override readonly frame: string = ':scope > * > fieldset';

  /** Its own rows, and not those of a repeater inside it. Of a long table, those that are drawn. */
  getRows(): Promise<FwRowHarness[]> {
    const lists = ['.fw-rows', '.fw-row-table > * > .fw-table-body'];
    const ancestor = lists.map((list) => `${this.frame} > * > ${list} >`).join();
    return this.locatorForAll(new HarnessPredicate(FwRowHarness, { ancestor }))();
  }

  async addRow(): Promise<FwRowHarness> {
    const before = await this.#count();
    await (await this.locatorFor(`${this.frame} > * > .fw-row-add`)()).click();
    const row = (await this.#count()) > before && (await this.getRows()).at(-1);
    if (!row) throw new Error(`"${await this.getLabel()}" takes no more than ${before} rows.`);
    return row;
  }

  /** Adds or removes rows until there is one for each set of answers, and fills them. */
  async setRows(rows: readonly Answers[]): Promise<void> {
    if ((await this.getRows()).length < (await this.#count()))
      throw new Error(`"${await this.getLabel()}" draws only some of its rows. Set drawAll on it.`);
    for (const [index, answers] of rows.entries()) {
      await ((await this.getRows())[index] ?? (await this.addRow())).fill(answers);
    }
    for (const spare of (await this.getRows()).slice(rows.length).reverse()) await spare.remove();
    const length = await this.#count();
    if (length > rows.length)
      throw new Error(`"${await this.getLabel()}" keeps at least ${length} rows.`);
  }

  async #count(): Promise<number> {
    const table = await this.locatorForOptional(`${this.frame} > * > * > .fw-table`)();
    // A table counts its header too.
    return table
      ? Number(await table.getAttribute('aria-rowcount')) - 1
      : (await this.getRows()).length;
  }
}
