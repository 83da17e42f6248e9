import type { ValidationErrors } from '@angular/forms';
import { followDisabling, holdValidation, note, same, sameItems } from 'ngx-fieldwork/internal';
import { kindOf, limitsOf } from '../model/kinds';
import { allOf } from '../model/schema';
import type { Slot } from '../slots';
import { ListControl } from './controls';
import { Part, type PartForm } from './part';

/** A new list starts with the rows that it must have, up to this many. */
const MOST_FIRST_ROWS = 10;

/** A list whose items are rows. */
export class ListPart extends Part {
  readonly control: ListControl = new ListControl([]);

  #rows: readonly Part[] = [];

  constructor(form: PartForm, slot: Slot, parent: Part) {
    super(form, 'rows', slot, parent);
    this.control.part = this;
    followDisabling(this.control, false);
    this.connect();
  }

  createRow(): Part {
    const row = this.#rowFor(this.#rowSlot(), undefined);
    row.load(undefined, true);
    return row;
  }

  load(value: unknown, isNew: boolean): void {
    this.setBase(this.orDefault(value, isNew));
    const given: unknown[] | undefined = Array.isArray(this.base) ? this.base : undefined;
    const least = isNew && this.#mayStartWithRows() ? limitsOf(this.slot.schemas).minItems : 0;
    const items = given ?? Array.from({ length: Math.min(least ?? 0, MOST_FIRST_ROWS) });
    const slot = this.#rowSlot();
    // The rows are used again, so that the page is not drawn anew.
    const rows = items.map((item, at) => this.#rowFor(slot, item, this.#rows[at]));
    rows.forEach((row, at) => row.load(items[at], isNew));

    const array = this.control;
    const kept = rows.findIndex((row, at) => row !== this.#rows[at]);
    holdValidation(array, () => {
      while (array.length > (kept < 0 ? rows.length : kept)) array.removeAt(array.length - 1);
      for (const row of rows.slice(array.length)) array.insert(array.length, row.control);
    });
    this.#rows = rows;
    this.invalidate();
  }

  override notice(): void {
    const rows = this.control.controls.map((row) => (row as ListControl).part as Part);
    if (sameItems(rows, this.#rows)) return;
    this.#rows = rows;
    this.invalidate();
    if (!same(this.read(), this.base)) this.form.noteEdit();
  }

  override arrange(hasNewSchemas = false): void {
    const slot = hasNewSchemas ? this.#rowSlot() : undefined;
    for (const row of this.#rows) if (slot) row.setSlot(slot);
    super.arrange();
  }

  parts(): readonly Part[] {
    return this.#rows;
  }

  hasEntry(): boolean {
    return this.#rows.some((row) => row.hasEntry());
  }

  protected read(): unknown {
    const { base } = this;
    const items = this.#rows.map((row) => row.member()).filter((item) => item !== undefined);
    const before: unknown[] = Array.isArray(base) ? base : [];
    if (same(items, before)) return base;
    return items.length ? items : undefined;
  }

  protected blank(): unknown {
    return [];
  }

  protected validate(): ValidationErrors | null {
    const { minItems, maxItems } = limitsOf(this.slot.schemas);
    // A list that may be left empty must let go of its last row.
    const required = this.isMarked;
    note(this.control, { required, maxItems, minItems: required ? minItems : undefined });
    return this.errors;
  }

  /** A row of fields is sent even if it is blank, so that it says what is missing. A blank text is not. */
  #rowSlot(): Slot {
    const schemas = allOf(this.slot.schemas, 'items');
    const isRequired = this.slot.role !== 'entries' && kindOf(schemas) === 'group';
    return { role: 'member', name: '*', schemas, isRequired };
  }

  #rowFor(slot: Slot, item: unknown, old?: Part): Part {
    const kind = this.form.kindFor(slot, this, item);
    const row = old?.kind === kind ? old : this.form.create(kind, slot, this);
    row.slot = slot;
    if (this.control.disabled) row.control.disable({ onlySelf: true, emitEvent: false });
    return row;
  }

  /** Rows inside an object that may be left out would make that object present. */
  #mayStartWithRows(): boolean {
    let lists = 0;
    for (const part of this.lineage()) {
      if (part.kind === 'rows') lists++;
      if (!part.slot.isRequired && part.slot.role !== 'value') return false;
    }
    return lists <= 2 && !this.isReadOnly();
  }
}
