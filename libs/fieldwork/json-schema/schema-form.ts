import { untracked } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import {
  checkboxFieldType,
  checkboxGroupFieldType,
  dateFieldType,
  dateTimeFieldType,
  numberFieldType,
  passwordFieldType,
  radioFieldType,
  repeaterType,
  selectFieldType,
  tagsFieldType,
  textareaFieldType,
  textFieldType,
  timeFieldType,
  type FieldType,
} from 'ngx-fieldwork/dynamic';
import {
  fieldNotesOf,
  jsonSchemaOf,
  membersOf,
  NATIVE_INPUT_WORDS,
  nodeOf,
  same,
  sameItems,
  SCHEMA_WORDS,
  VIEW_WORDS,
} from 'ngx-fieldwork/internal';
import { schema as validateByLibrary } from 'ngx-fieldwork/validators';
import { drawingsOf, type Look } from './drawings';
import { Faults } from './faults';
import { jsonFieldType } from './json-field';
import { buildOf, kindOf, limitsOf, type Kind } from './model/kinds';
import { readSchema } from './model/read-schema';
import { SchemaError } from './model/references';
import { isForbidden, memberOf, typeOf, typesOf, type Schema } from './model/schema';
import { GroupPart } from './parts/group-part';
import { ListPart } from './parts/list-part';
import { pathIn, type Part, type PartForm } from './parts/part';
import { ValuePart } from './parts/value-part';
import type { Slot } from './slots';
import { checkUi, type SchemaUi } from './ui';

/**
 * Options for `schemaForm`.
 *
 * @example
 * const options: SchemaFormOptions = { ref: '#/components/schemas/Pet', ui: { status: { type: 'radio' } } };
 */
export interface SchemaFormOptions {
  /** The part of a larger document that the form is for, such as `'#/components/schemas/Pet'`. */
  readonly ref?: string;
  /** The other documents that a `$ref` names, by that name. Nothing is ever fetched. */
  readonly documents?: Readonly<Record<string, unknown>>;
  /** Layout and wording, by path: `''` for the whole, `'address.street'`, or `'lines.*.count'` in rows. */
  readonly ui?: Readonly<Record<string, SchemaUi>>;
  /** More types of field for `ui` to name. One with the name of a built-in type takes its place. */
  readonly types?: Readonly<Record<string, FieldType>>;
}

/** A value that is nested deeper is edited as JSON. */
const MOST_LEVELS = 40;

/**
 * Makes a form from a JSON Schema, a part of an OpenAPI document, or a schema of Zod or its kind.
 * `<fw-dynamic-fields>` draws it. `reset(data)` loads an instance, and `getRawValue()` gives one.
 * A bad schema throws a `SchemaError`.
 *
 * @example
 * const form = schemaForm(api, { ref: '#/components/schemas/Pet' });
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="save"><fw-dynamic-fields [group]="form" /></form>
 */
export function schemaForm(
  schema: object | string | boolean | StandardJSONSchemaV1,
  options: SchemaFormOptions = {},
): FormGroup {
  return untracked(() => {
    const isFromLibrary = '~standard' in membersOf(schema);
    const document = isFromLibrary
      ? toJsonSchema(schema)
      : typeof schema === 'string'
        ? parse(schema)
        : schema;
    const form = new SchemaForm(readSchema(document, options), options);
    const group = form.root.control;
    if (isFromLibrary) {
      // A library's own refinements are not in its JSON Schema.
      const refine = validateByLibrary(schema as StandardSchemaV1);
      group.addValidators((control) => (form.hasFaults ? null : refine(control)));
    }
    group.reset();
    return group;
  });
}

/** What the parts of one form share. It makes them, and puts the errors on them after each change. */
class SchemaForm implements PartForm, Look {
  readonly root: GroupPart;
  isMending = true;
  made = 0;
  hasFaults = false;

  readonly #types: Readonly<Record<string, FieldType>>;
  readonly #ui: Readonly<Record<string, SchemaUi>>;
  #isSettling = false;

  constructor(schema: Schema, { ui = {}, types }: SchemaFormOptions) {
    this.#ui = ui;
    this.#types = {
      text: textFieldType,
      textarea: textareaFieldType,
      password: passwordFieldType,
      number: numberFieldType,
      checkbox: checkboxFieldType,
      select: selectFieldType,
      radio: radioFieldType,
      checkboxGroup: checkboxGroupFieldType,
      tags: tagsFieldType,
      date: dateFieldType,
      time: timeFieldType,
      dateTime: dateTimeFieldType,
      repeater: repeaterType,
      json: jsonFieldType,
      ...types,
    };
    checkUi(schema, ui);
    for (const [path, { type, steps }] of Object.entries(ui)) {
      if (type) this.typeNamed(type, path);
      if (steps) this.typeNamed('wizard', path);
    }
    const slot: Slot = { role: 'member', name: '', schemas: [schema], isRequired: true };
    this.root = this.#drawable(new GroupPart(this, slot));
  }

  uiOf(part: Part): SchemaUi {
    return this.#uiAt(part.path());
  }

  typeOf(part: Part): FieldType {
    return this.#typeFor(part.kind, part.path());
  }

  typeNamed(name: string, path: string): FieldType {
    const type = memberOf(this.#types, name) as FieldType | undefined;
    if (type) return type;
    const known = Object.keys(this.#types).join(', ');
    throw new SchemaError(
      `ui["${path}"]`,
      `needs the type "${name}". Add it to "types", which has: ${known}`,
    );
  }

  kindFor(slot: Slot, parent: Part, value: unknown): Kind {
    if (slot.role === 'presence') return 'checkbox';
    if (slot.options) return 'select';
    if (slot.role === 'entries' || slot.role === 'rest') return 'rows';
    if (isForbidden(slot.schemas) || parent.lineage().length > MOST_LEVELS) return 'json';

    const { type, options } = this.#uiAt(pathIn(parent, slot));
    const kind = kindOf(slot.schemas);
    const isList = typesOf(slot.schemas)?.join() === 'array';
    if (type && 'createArray' in this.typeNamed(type, '')) return 'rows';
    if (options && (!type || !isList)) return isList ? 'checkboxGroup' : 'select';
    // The app's own field edits the whole value.
    if (type) return kind === 'group' || kind === 'rows' ? 'select' : kind;
    if (kind === 'text' && typeof value === 'string' && value.includes('\n')) return 'textarea';
    return canHold(kind, slot, value) ? kind : 'json';
  }

  create(kind: Kind, slot: Slot, parent: Part): Part {
    if (kind === 'group') return this.#drawable(new GroupPart(this, slot, parent));
    const path = pathIn(parent, slot);
    const multiple = typesOf(slot.schemas)?.join() === 'array';
    const part =
      kind === 'rows'
        ? new ListPart(this, slot, parent)
        : new ValuePart(
            this,
            kind,
            slot,
            parent,
            this.#typeFor(kind, path).empty({ multiple, ...this.#uiAt(path).props }),
          );
    return slot.name === '*' ? this.#drawable(part) : part;
  }

  noteEdit(): void {
    if (this.isMending) return;
    this.isMending = true;
    const invalidate = (part: Part): void => (part.invalidate(), part.parts().forEach(invalidate));
    invalidate(this.root);
  }

  settle(): void {
    if (this.#isSettling || !this.root?.isStale) return;
    this.#isSettling = true;
    try {
      untracked(() => {
        this.root.arrange();
        const faults = new Faults(this.root);
        this.hasFaults = !!faults.errors.size;
        this.#show(this.root, faults, true, true);
      });
    } finally {
      this.#isSettling = false;
      this.made = 0;
    }
  }

  /**
   * Gives parts their errors and markers, validates those whose state has changed, and says if any has.
   * `isAsked` means that the parent is there, or must be. `isCertain` means that it must be.
   */
  #show(part: Part, faults: Faults, isAsked: boolean, isCertain: boolean): boolean {
    const isRow = part.slot.name === '*';
    const isRequired = part.slot.isRequired || /value|tag/.test(part.slot.role);
    const isNeeded = isRequired && !part.isNullable() && !part.isReadOnly();
    const [mustBeThere, isThere] = [isCertain && isNeeded, part.member() != null];
    let hasChanged = part.isStale;
    for (const inner of part.parts())
      hasChanged =
        this.#show(inner, faults, isThere || mustBeThere, isRow ? isNeeded : mustBeThere) ||
        hasChanged;

    // A required select cannot be emptied, which would keep an optional object from being left out.
    const isMarked =
      isNeeded && (part.kind === 'select' ? isCertain : isAsked) && refusesBlank(part);
    const [errors = null, others] = [faults.errors.get(part), faults.others.get(part)];
    hasChanged ||=
      isMarked !== part.isMarked ||
      !same(errors, part.errors) ||
      !sameItems(others ?? [], part.others ?? []);
    [part.errors, part.others, part.isMarked, part.isStale] = [errors, others, isMarked, false];
    const { control } = part;
    // An async check that starts silently also ends silently, and its end would be missed.
    if (hasChanged && part.parent)
      control.updateValueAndValidity({ onlySelf: true, emitEvent: !!control.asyncValidator });
    return hasChanged;
  }

  #uiAt(path: string): SchemaUi {
    return (memberOf(this.#ui, path) as SchemaUi | undefined) ?? {};
  }

  #typeFor(kind: Kind, path: string): FieldType {
    const names: Partial<Record<Kind, string>> = { rows: 'repeater', mixed: 'text' };
    return this.typeNamed(this.#uiAt(path).type ?? names[kind] ?? kind, path);
  }

  #drawable<P extends Part>(part: P): P {
    const notes = fieldNotesOf(nodeOf(part.control));
    notes.drawings = () => drawingsOf(part, this);
    notes.words = [SCHEMA_WORDS, VIEW_WORDS, NATIVE_INPUT_WORDS];
    return part;
  }
}

/** An unticked box and an empty list are answers, unless the schema says otherwise. */
function refusesBlank(part: Part): boolean {
  if (part.kind === 'checkbox') return !part.accepts(false);
  return !/rows|tags|checkboxGroup/.test(part.kind) || !!limitsOf(part.slot.schemas).minItems;
}

/** A loaded value of another build than the schema's, such as a text for a list, has no place in its field. */
function canHold(kind: Kind, { schemas }: Slot, value: unknown): boolean {
  if (value == null || kind === 'select' || kind === 'json') return true;
  if (kind === 'tags')
    return Array.isArray(value) && value.every((item) => typeof item === 'string' && item);
  if (kind === 'rows' || kind === 'checkboxGroup') return Array.isArray(value);
  if (kind !== 'group') return typeof value !== 'object';
  return typesOf(schemas)?.some((type) => buildOf(type) === buildOf(typeOf(value))) ?? true;
}

function toJsonSchema(schema: unknown): unknown {
  const document = jsonSchemaOf(schema);
  if (document) return document;
  throw new SchemaError(
    '#',
    "is a library's schema that gives no Standard JSON Schema. Convert it with that library's toJsonSchema",
  );
}

function parse(text: string): unknown {
  try {
    // Editors on Windows put a byte-order mark first.
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (fault) {
    throw new SchemaError('#', `is not JSON. ${(fault as Error).message}`);
  }
}
