import { signal, type WritableSignal } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { bump, holdValidation, isEmpty, note, same, sameItems } from 'ngx-fieldwork/internal';
import { accepts } from '../accepts';
import { flatten, isForbidden, isObject, memberOf, type Schema } from '../model/schema';
import { OWN, shapeOf, type Picked, type Shape, type Slot } from '../slots';
import { GroupControl } from './controls';
import { asJson, Part, type PartForm } from './part';

/** An answer may bring a field whose default brings another. A schema could keep that up for ever. */
const MOST_ROUNDS = 10;
/** An optional object that lies deeper is drawn only on demand, as is any once this many parts are made. */
const MOST_OPEN_LEVELS = 4;
const MOST_OPEN_PARTS = 3000;

const PRESENCE: Slot = { role: 'presence', name: `${OWN}present`, schemas: [], isRequired: false };

/**
 * An object, a tuple or a choice of shapes. Its controls come and go with the conditions and branches
 * that apply. Those that have gone are put aside, and come back with what was typed.
 */
export class GroupPart extends Part {
  readonly control: GroupControl = new GroupControl({});
  /** Changes whenever its parts or their schemas may have. */
  readonly version: WritableSignal<number> = signal(0);
  shape: Shape = { slots: [], applied: [], unions: [], holds: 'object' };

  /** It has only a box to tick, until that is ticked. This is what ends a recursive schema. */
  readonly #isOnDemand: boolean;
  #parts: readonly Part[] = [];
  /** Every part that it has had since it was loaded, by `identityOf`. */
  readonly #known = new Map<string, Part>();
  /** The slots that `base` has. Members that have none are kept. */
  #loaded: readonly Slot[] = [];
  #kept: unknown;

  constructor(form: PartForm, slot: Slot, parent?: Part) {
    super(form, 'group', slot, parent);
    this.#isOnDemand = this.#needsDemand();
    this.control.part = this;
    this.connect({
      partsIn: (value) =>
        Object.fromEntries(this.#shapeFor(asJson(value)).slots.map((one) => [one.name, one.value])),
      canMerge: (theirs) => this.#canMerge(asJson(theirs)),
    });
  }

  parts(): readonly Part[] {
    return this.#parts;
  }

  load(value: unknown, isNew: boolean): void {
    if (!this.parent) this.form.isMending = isNew;
    const base = this.orDefault(value, isNew);
    const shape = this.#shapeFor(base, null);
    this.#rebase(base, shape);
    this.#takeShape(shape, (part) => part.load(part.slot.value, isNew), true);
    this.#forgetOthers();
    if (isNew) this.arrange();
  }

  override setBase(value: unknown): void {
    this.#rebase(value, this.#shapeFor(value));
    this.#forgetOthers();
  }

  override arrange(hasNewSchemas = false): void {
    super.arrange();
    if (!hasNewSchemas && !this.#isOnDemand && !this.shape.applied.some(isConditional)) return;
    const picked: Picked = (slot) => this.#known.get(identityOf(slot, 'select'))?.control.value;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const [before, value] = [this.#parts, this.#whole()];
      const isThere = !!this.#partFor('presence')?.control.value;
      const shape = this.#withPresence(isThere, () =>
        shapeOf(this.slot.schemas, value, this.#kept, picked),
      );
      this.#takeShape(shape, (part) => this.#loadLate(part), false);
      if (sameItems(before, this.#parts) && same(value, this.#whole())) return;
    }
  }

  hasEntry(): boolean {
    const hasKept = Object.values(this.#kept ?? {}).some((member) => !isEmpty(member));
    return hasKept || this.#parts.some((part) => part.hasEntry());
  }

  protected read(): unknown {
    const { base } = this;
    const whole = this.#whole();
    if (same(whole, base)) return base;
    const nothing = base == null || !hasType(base, this.shape) ? base : undefined;
    if (this.shape.holds === 'value') return whole ?? (base == null ? base : undefined);
    if (whole === undefined) return nothing;
    if (this.hasEntry()) return whole;
    // Defaults and unticked boxes alone are sent only where they make a valid value.
    const hasValue = this.#parts.some((part) => part.base != null && part.member() !== undefined);
    return hasValue && this.accepts(whole) ? whole : nothing;
  }

  protected blank(): unknown {
    return this.#whole();
  }

  protected validate(): ValidationErrors | null {
    const others = this.others?.map(({ control }) => control);
    if (others) note(this.control, { others: { atLeastOne: others, fwOnlyOne: others } });
    return this.errors;
  }

  /** The value that its parts make up, even if they are all empty. */
  #whole(): unknown {
    if (this.#isOnDemand && !this.#partFor('presence')?.control.value) return undefined;
    if (this.shape.holds === 'value') return this.#partFor('value')?.member();
    const sent = this.#parts.filter(({ slot }) => slot.key !== undefined);
    if (this.shape.holds === 'tuple') {
      const rest = this.#partFor('rest')?.member() as unknown[] | undefined;
      const items = [...sent.map((part) => part.member()), ...(rest ?? [])];
      const length = items.findLastIndex((item) => item !== undefined) + 1;
      return items.slice(0, length).map((item) => item ?? null);
    }

    // In the order in which the members came.
    const keys = Object.keys(isObject(this.base) ? this.base : {});
    const members = new Map(keys.map((key) => [key, memberOf(this.#kept, key)]));
    for (const list of this.#parts.filter(({ slot }) => slot.role === 'entries')) {
      for (const { key, value } of entriesIn(list.member()))
        if (key !== undefined) members.set(key, value);
    }
    for (const part of sent) members.set(part.slot.key as string, part.member());
    return Object.fromEntries([...members].filter(([, member]) => member !== undefined));
  }

  #partFor(role: Slot['role']): Part | undefined {
    return this.#parts.find(({ slot }) => slot.role === role);
  }

  /**
   * The shape of a value that comes from outside. Of several branches that accept it, the one that is
   * open stays, unless `open` is null.
   */
  #shapeFor(value: unknown, open: Shape | null = this.shape): Shape {
    const picked: Picked = ({ name }) => {
      const { branch, branches = [] } = open?.unions.find(({ picker }) => picker === name) ?? {};
      const fits = branch && value != null && accepts([branch], value);
      return fits ? branches.indexOf(branch) : undefined;
    };
    return this.#withPresence(value != null, () =>
      shapeOf(this.slot.schemas, value, value, picked),
    );
  }

  #withPresence(isThere: boolean, shapeIfThere: () => Shape): Shape {
    if (!this.#isOnDemand) return shapeIfThere();
    if (!isThere) return { slots: [PRESENCE], applied: [], unions: [], holds: 'object' };
    const shape = shapeIfThere();
    return { ...shape, slots: [{ ...PRESENCE, value: true }, ...shape.slots] };
  }

  #rebase(base: unknown, { slots, holds }: Shape): void {
    super.setBase(base);
    this.#loaded = slots;
    const edited = new Set(
      slots.flatMap(({ role, key, value, schemas }) =>
        role === 'entries'
          ? entriesIn(value).map((entry) => entry.key)
          : isForbidden(schemas)
            ? []
            : [key],
      ),
    );
    const others = Object.entries(holds === 'object' && isObject(base) ? base : {});
    this.#kept =
      holds === 'tuple' ? base : Object.fromEntries(others.filter(([key]) => !edited.has(key)));
    bump(this.version);
  }

  /** What is put aside belongs to the instance before. */
  #forgetOthers(): void {
    const active = new Set(this.#parts);
    for (const [identity, part] of this.#known) if (!active.has(part)) this.#known.delete(identity);
  }

  /** Gives it a part for each slot. `load` is called for the new ones, or with `isLoading` for all. */
  #takeShape(shape: Shape, load: (part: Part) => void, isLoading: boolean): void {
    const active = new Map(this.#parts.map((part) => [part.slot.name, part]));
    const wasSame = sameItems(shape.applied, this.shape.applied);
    this.shape = shape;
    const parts = shape.slots.map((slot) => {
      const old = isLoading ? undefined : active.get(slot.name);
      const isUnchanged =
        old &&
        old.slot.variant === slot.variant &&
        (wasSame || sameItems(old.slot.schemas, slot.schemas));
      const kind = isUnchanged
        ? old.kind
        : this.form.kindFor(slot, this, isLoading ? slot.value : this.#baseOf(slot));
      const identity = identityOf(slot, kind);
      const known = this.#known.get(identity);
      const part = known ?? this.form.create(kind, slot, this);
      this.#known.set(identity, part);
      // The same schemas give the same slot, except that a member may have become required.
      part.setSlot(isUnchanged ? { ...old.slot, isRequired: slot.isRequired } : slot);
      if (isLoading || !known) load(part);
      return part;
    });
    if (!wasSame) bump(this.version);
    if (!sameItems(parts, this.#parts)) this.#setParts(parts);
  }

  #setParts(parts: readonly Part[]): void {
    const group = this.control;
    const wanted = new Set(parts);
    holdValidation(group, () => {
      for (const part of this.#parts) if (!wanted.has(part)) group.removeControl(part.slot.name);
    });
    for (const { slot, control } of parts) {
      if (group.disabled) control.disable({ onlySelf: true, emitEvent: false });
      group.registerControl(slot.name, control);
    }
    this.#parts = parts;
    this.invalidate();
    bump(this.version);
  }

  /** What the loaded instance has for a slot that appears later. */
  #baseOf(slot: Slot): unknown {
    const loaded = this.#loaded.find(({ name }) => name === slot.name);
    if (loaded && loaded.variant === slot.variant) return loaded.value;
    return slot.key === undefined ? undefined : memberOf(this.#kept, slot.key);
  }

  #loadLate(part: Part): void {
    const value = this.#baseOf(part.slot);
    const wasLoaded =
      this.base != null &&
      this.#loaded.some(
        ({ name, variant }) => name === part.slot.name && variant === part.slot.variant,
      );
    part.load(value, value === undefined && !wasLoaded);
  }

  /** Merging part by part would hide an edit of one side, if the other has taken its field away. */
  #canMerge(theirs: unknown): boolean {
    const byName = (slots: readonly Slot[]): Map<string, unknown> =>
      new Map(slots.map((slot) => [`${slot.name} ${slot.variant}`, slot.value]));
    const mine = byName(this.#parts.map((part) => ({ ...part.slot, value: part.sent() })));
    const [base, other] = [byName(this.#loaded), byName(this.#shapeFor(theirs).slots)];
    const hides = (editor: typeof base, remover: typeof base): boolean =>
      [...base].some(
        ([name, value]) => !remover.has(name) && editor.has(name) && !same(editor.get(name), value),
      );
    return !hides(mine, other) && !hides(other, mine);
  }

  #needsDemand(): boolean {
    const { name, schemas, isRequired } = this.slot;
    const around = this.lineage().slice(1);
    // A row is there because someone has added it.
    if (!around.length || name === '*') return false;
    const describes = (one: Schema): boolean => !!(one.properties ?? one.prefixItems);
    const own = flatten(schemas).filter(describes);
    const objects = around.filter((part) => part instanceof GroupPart);
    const repeats = (part: GroupPart): boolean =>
      own.every((one) => part.shape.applied.includes(one));
    const isDeep = !isRequired && objects.length > MOST_OPEN_LEVELS;
    return (
      (!!own.length && objects.some(repeats)) ||
      isDeep ||
      (this.form.made > MOST_OPEN_PARTS && this.slot.value == null)
    );
  }
}

function identityOf({ name, variant = '' }: Slot, kind: string): string {
  return `${kind} ${name} ${variant}`;
}

function isConditional(schema: Schema): boolean {
  return !!(
    schema.if ??
    schema.oneOf ??
    schema.anyOf ??
    schema.dependentSchemas ??
    schema.dependentRequired
  );
}

function hasType(value: unknown, { holds }: Shape): boolean {
  return holds === 'tuple' ? Array.isArray(value) : isObject(value);
}

function entriesIn(rows: unknown): { key?: string; value?: unknown }[] {
  return Array.isArray(rows) ? rows : [];
}
