import type { ValidationErrors } from '@angular/forms';
import { isEmpty, isIsoTime, note, same, setInput } from 'ngx-fieldwork/internal';
import { limitsOf, type Kind } from '../model/kinds';
import { allOf, keywordOf, optionsOf, typesOf, type Option } from '../model/schema';
import type { Slot } from '../slots';
import { ValueControl } from './controls';
import { Part, type PartForm } from './part';

/** A value that one field edits. */
export class ValuePart extends Part {
  readonly control: ValueControl;

  /** What the control held when it was last looked at. */
  #seen: unknown;
  #default: unknown;
  #wasEdited = false;

  /** `empty` is what its field holds when nothing is entered. */
  constructor(
    form: PartForm,
    kind: Kind,
    slot: Slot,
    parent: Part,
    private readonly empty: unknown,
  ) {
    super(form, kind, slot, parent);
    this.control = new ValueControl((this.#seen = empty), { nonNullable: true });
    this.control.part = this;
    this.connect({ toShow: (value) => this.#toShow(value) });
  }

  options(): readonly Option[] | undefined {
    const { options, schemas } = this.slot;
    return options ?? optionsOf(this.kind === 'checkboxGroup' ? allOf(schemas, 'items') : schemas);
  }

  /** The one value that a required member can have. The person need not enter it. */
  constant(): unknown {
    const options = this.kind === 'select' && this.slot.isRequired ? this.options() : undefined;
    return options?.length === 1 && !this.isNullable() ? options[0]?.value : undefined;
  }

  load(value: unknown, isNew: boolean): void {
    this.setBase(this.orDefault(value, isNew));
    this.#default = isNew ? this.base : undefined;
    this.#wasEdited = false;
    this.#seen = this.#toShow(this.base);
    this.control.setValue(this.#seen, { onlySelf: true, emitEvent: false });
  }

  override setBase(value: unknown): void {
    super.setBase(value);
    setInput<{ defaultValue: unknown }, 'defaultValue'>(
      this.control,
      'defaultValue',
      this.#toShow(value),
    );
  }

  override notice(): void {
    const { value } = this.control;
    if (Object.is(value, this.#seen)) return;
    // A record's newer version is written after it has become the base.
    const isEdit = !same(value, this.#seen) && !same(value, this.#toShow(this.base));
    this.#seen = value;
    this.#wasEdited ||= isEdit;
    this.invalidate();
    if (isEdit) this.form.noteEdit();
  }

  parts(): readonly Part[] {
    return [];
  }

  hasEntry(): boolean {
    const value = this.read();
    return !isEmpty(value) && value !== false && !same(value, this.#default);
  }

  protected read(): unknown {
    const { base, kind } = this;
    const value: unknown = this.control.value;
    // This is how a required box that may also be `null` comes to say no.
    const saysNo = value === false && base === undefined && this.#wasEdited && this.slot.isRequired;
    if (!saysNo && same(value, this.#toShow(base))) return base;
    if (kind === 'json') return value ?? undefined;
    // As with `required()`, spaces alone do not answer a required question.
    if (this.slot.isRequired && /^text/.test(kind) && !String(value).trim()) return undefined;
    if (isEmpty(value)) {
      const isOption = value === '' && this.options()?.some((option) => option.value === '');
      return isOption ? value : undefined;
    }
    if (kind === 'time' && isIsoTime(value)) return value.padEnd(8, ':00') + offsetFor(base);
    return kind === 'mixed' && typeof value === 'string' ? this.#meaningOf(value) : value;
  }

  protected blank(): unknown {
    const isList = typesOf(this.slot.schemas)?.join() === 'array';
    const isObject = typesOf(this.slot.schemas)?.join() === 'object';
    if (isList || isObject) return isList ? [] : {};
    return this.kind === 'checkbox' && this.slot.role === 'member' ? false : this.constant();
  }

  protected validate(): ValidationErrors | null {
    const { schemas } = this.slot;
    const { minLength, ...limits } = limitsOf(schemas);
    const size = keywordOf(schemas, 'multipleOf');
    note(this.control, {
      ...limits,
      required: this.isMarked,
      step: size ? { size, from: 0 } : undefined,
      secret: keywordOf(schemas, 'writeOnly'),
    });
    return this.errors;
  }

  #toShow(value: unknown): unknown {
    if (value == null) return this.empty;
    return this.kind === 'mixed' ? String(value) : value;
  }

  /** `80` is a number where the schema takes that number, and otherwise text. */
  #meaningOf(text: string): unknown {
    const isNumber = String(Number(text)) === text && Number.isFinite(Number(text));
    const plain = isNumber ? Number(text) : /^(true|false)$/.test(text) ? text === 'true' : text;
    return this.accepts(plain) || !this.accepts(text) ? plain : text;
  }
}

/** The format `time` needs an offset. A loaded time keeps its own, and a new one gets the device's. */
function offsetFor(loaded: unknown): string {
  const own = typeof loaded === 'string' && /(Z|[+-]\d\d:\d\d)$/i.exec(loaded)?.[0];
  const [, hours, minutes] = /GMT([+-]\d\d)(\d\d)/.exec(new Date().toTimeString()) ?? [];
  return own || `${hours}:${minutes}`;
}
