import type { AbstractControl, ValidationErrors } from '@angular/forms';
import {
  attachValidator,
  fieldNotesOf,
  isEmpty,
  isPlain,
  nodeOf,
  sameItems,
  type OwnShape,
} from 'ngx-fieldwork/internal';
import { accepts } from '../accepts';
import type { Kind } from '../model/kinds';
import { isObject, keywordOf } from '../model/schema';
import type { Slot } from '../slots';

/** What the parts of one form share. */
export interface PartForm {
  /**
   * False from the load of an instance until its first edit, so that it is sent as it came. While it
   * is true, required members get their blank value, and empty ones that the schema refuses are left out.
   */
  isMending: boolean;
  /** How many parts have been made since the form last settled. */
  made: number;
  kindFor(slot: Slot, parent: Part, value: unknown): Kind;
  create(kind: Kind, slot: Slot, parent: Part): Part;
  /** Called with each edit. */
  noteEdit(): void;
  /** Gives the form the fields and the errors for its present value. */
  settle(): void;
}

/**
 * One value of the instance, and the control in which it is edited. A control holds what its field
 * shows, such as `''`. Its part knows what that means: absent, `null`, or the value as it came.
 */
export abstract class Part {
  abstract readonly control: AbstractControl;

  /** Its part of the instance that was loaded, or its default. Undefined if there was none. */
  base: unknown;
  /** It has changed, or something inside it has, since the form last settled. */
  isStale = true;
  /** These are set when the form settles. */
  errors: ValidationErrors | null = null;
  /** The members that its error is about. */
  others?: readonly Part[];
  /** Whether its field shows the required marker. */
  isMarked = false;

  #instance?: { value: unknown };
  #verdicts = new Map<unknown, boolean>();

  constructor(
    readonly form: PartForm,
    readonly kind: Kind,
    public slot: Slot,
    readonly parent?: Part,
  ) {
    form.made++;
  }

  /** Puts a value in, without validating. Defaults fill only what `isNew`. */
  abstract load(value: unknown, isNew: boolean): void;
  abstract parts(): readonly Part[];
  /** Whether it holds anything but defaults, constants and unticked boxes. */
  abstract hasEntry(): boolean;
  /** Called before its control is validated, to see whether that has been edited. */
  notice?(): void;
  /** What its controls stand for: `base` itself if that is unedited, and undefined if they are empty. */
  protected abstract read(): unknown;
  /** What it is when it is required and empty. Undefined if the person must fill it in. */
  protected abstract blank(): unknown;
  /** Tells the field of the limits, and gives the errors. */
  protected abstract validate(): ValidationErrors | null;

  /** Its value within its parent, or undefined if that lacks it. */
  member(): unknown {
    if (this.#instance) return this.#instance.value;
    let value = this.read();
    if (this.form.isMending) {
      const isHollow = isEmpty(value) || (isObject(value) && !Object.keys(value).length);
      if (value !== undefined && isHollow && !this.accepts(value)) value = undefined;
      if (value === undefined && this.slot.isRequired)
        value = this.parent && this.isNullable() ? null : this.blank();
    }
    return (this.#instance = { value }).value;
  }

  /** Its value in the instance, which lacks it if it lacks its parent. */
  sent(): unknown {
    return this.parent && this.parent.sent() == null ? undefined : this.member();
  }

  accepts(value: unknown): boolean {
    let verdict = this.#verdicts.get(value);
    if (verdict === undefined) {
      if (this.#verdicts.size > 2) this.#verdicts.clear();
      this.#verdicts.set(value, (verdict = accepts(this.slot.schemas, value)));
    }
    return verdict;
  }

  /** A schema that names no type takes `null` too, but does not mean to. */
  isNullable(): boolean {
    const { schemas, role } = this.slot;
    const isTyped = (['type', 'enum', 'anyOf', 'oneOf'] as const).some((key) =>
      keywordOf(schemas, key),
    );
    return role === 'member' && this.accepts(null) && isTyped;
  }

  /** It and all around it, the root last. */
  lineage(): Part[] {
    return [this, ...(this.parent?.lineage() ?? [])];
  }

  /** Where it stands, as `ui` names that: `address.street`, or `lines.*.count`. */
  path(): string {
    return this.parent ? pathIn(this.parent, this.slot) : '';
  }

  isReadOnly(): boolean {
    return !!keywordOf(this.slot.schemas, 'readOnly') || !!this.parent?.isReadOnly();
  }

  /** For when a condition around it has changed. */
  setSlot(slot: Slot): void {
    const old = this.slot;
    this.slot = slot;
    if (old.isRequired === slot.isRequired && sameItems(old.schemas, slot.schemas)) return;
    this.#verdicts.clear();
    this.invalidate();
    this.arrange(true);
  }

  /** Makes a value the base, and leaves the controls as they are. */
  setBase(value: unknown): void {
    this.base = value;
    this.invalidate();
  }

  /** Gives it the parts that its value calls for. */
  arrange(hasNewSchemas?: boolean): void;
  arrange(): void {
    for (const part of this.parts()) if (part.isStale) part.arrange();
  }

  invalidate(): void {
    this.#instance = undefined;
    this.isStale = true;
    this.parent?.invalidate();
  }

  /** `value`, or the default for what is new. An empty default means the same as none. */
  protected orDefault(value: unknown, isNew: boolean): unknown {
    if (value !== undefined || !isNew || this.isReadOnly()) return asJson(value);
    const given = keywordOf(this.slot.schemas, 'default');
    return isEmpty(given) || (isObject(given) && !Object.keys(given).length)
      ? undefined
      : asJson(given);
  }

  /** For the end of a subclass's constructor. `translation` is for `editRecord`. */
  protected connect(translation: Partial<OwnShape> = {}): void {
    const { control } = this;
    attachValidator(control, () => this.validate());
    fieldNotesOf(nodeOf(control)).shape = {
      sent: () => this.sent(),
      setBase: (value) => {
        this.setBase(asJson(value));
        if (!this.parent) this.form.isMending = false;
      },
      load: (value) => this.load(value, false),
      toShow: asJson,
      ...translation,
    };
  }
}

/** The path of a slot of `parent`. A choice's value stands in its parent's place. */
export function pathIn(parent: Part, { role, key, name }: Slot): string {
  const around = parent.path();
  return role === 'value' ? around : `${around && `${around}.`}${key ?? name}`;
}

/** A value as it will be sent. A generated client may give instances of classes, dates and `undefined`. */
export function asJson(value: unknown): unknown {
  const isJson = (one: unknown): boolean =>
    typeof one === 'object'
      ? !one || (isPlain(one) && Object.values(one).every(isJson))
      : one !== undefined;
  return value === undefined || isJson(value) ? value : JSON.parse(JSON.stringify(value));
}
