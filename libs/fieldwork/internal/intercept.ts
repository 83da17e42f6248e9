import {
  FormControl,
  type AbstractControl,
  type FormArray,
  type ValidatorFn,
} from '@angular/forms';

// The only file that changes objects of Angular's. ESLint forbids that elsewhere, and
// docs/architecture.md lists each use.

type Method = (...args: never[]) => unknown;
type Wrapper = (proceed: Method, ...args: never[]) => unknown;

/** The wrappers of each object's methods, the innermost first. */
const stacks = new WeakMap<object, Record<PropertyKey, readonly Wrapper[]>>();
let isFrozen = false;

/**
 * Wraps a method on one object. The wrapper is given a function that calls what it wraps. Wrappers
 * stack, and each is taken off by the function that this returns, in any order.
 */
export function intercept<T extends Record<K, Method>, K extends keyof T>(
  target: T,
  name: K,
  wrapper: (proceed: T[K], ...args: Parameters<T[K]>) => ReturnType<T[K]>,
): () => void {
  const stack = stacks.get(target) ?? {};
  if (!stack[name]) {
    const own = Object.hasOwn(target, name) && target[name];
    // The prototype is asked each time, so that this hides no later change there, such as a spy.
    const original: Method = (...args) =>
      (own || Object.getPrototypeOf(target)[name]).apply(target, args);
    const dispatch: Method = (...args) =>
      (isFrozen ? [] : (stack[name] ?? [])).reduce<Method>(
        (inner, outer) => outer.bind(null, inner),
        original,
      )(...args);
    target[name] = dispatch as T[K];
    stacks.set(target, stack);
  }
  const added = wrapper as unknown as Wrapper;
  stack[name] = [...(stack[name] ?? []), added];
  return () => (stack[name] = stack[name]?.filter((one) => one !== added) ?? []);
}

/** What the kit needs to hear of every control that it shows. */
export interface ControlObserver {
  /** Called after Angular has set one of these members. */
  readonly afterSet: Record<'status' | 'touched' | 'pristine', (control: AbstractControl) => void>;
  beforeReset(control: AbstractControl): void;
  /** Gives the validator that Angular is to run in place of the control's own. */
  validatorOf(control: AbstractControl, own: ValidatorFn | null): ValidatorFn | null;
}

const membersByPrototype = new WeakMap<object, PropertyDescriptorMap>();

/**
 * Has `observer`, which is the same for all controls, hear of each change to this one. Unlike
 * `intercept`, it makes no functions for each control, as a form may have thousands.
 */
export function observe(control: AbstractControl, observer: ControlObserver): void {
  const prototype: AbstractControl = Object.getPrototypeOf(control);
  const members = membersByPrototype.get(prototype) ?? observedMembers(prototype, observer);
  membersByPrototype.set(prototype, members);
  Object.defineProperties(control, members);
  noteClassOf(control);
}

function observedMembers(
  prototype: AbstractControl,
  observer: ControlObserver,
): PropertyDescriptorMap {
  const validator = inherited(prototype, 'validator');
  const members: PropertyDescriptorMap = {
    validator: {
      ...validator,
      get(this: AbstractControl) {
        return observer.validatorOf(this, validator.get?.call(this));
      },
    },
    reset: {
      ...inherited(prototype, 'reset'),
      value(this: AbstractControl, ...args: Parameters<AbstractControl['reset']>) {
        if (!isFrozen) observer.beforeReset(this);
        prototype.reset.apply(this, args);
      },
    },
  };
  for (const [name, then] of Object.entries(observer.afterSet)) {
    const original = inherited(prototype, name);
    members[name] = {
      ...original,
      set(this: AbstractControl, value: unknown) {
        original.set?.call(this, value);
        then(this);
      },
    };
  }
  if (typeof ngDevMode === 'undefined' || ngDevMode) checkObservable();
  return members;
}

function inherited(prototype: object | null, name: string): PropertyDescriptor {
  if (!prototype) return {};
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ??
    inherited(Object.getPrototypeOf(prototype), name)
  );
}

/** The setters are private. If Angular stopped calling one, fields would go stale in silence. */
function checkObservable(): void {
  const control = new FormControl();
  const unheard = new Set(['status', 'touched', 'pristine']);
  for (const name of unheard) {
    const { get, set } = inherited(control, name);
    const hear = (value: unknown): void => (set && unheard.delete(name), set?.call(control, value));
    Object.defineProperty(control, name, { get, set: hear });
  }
  control.markAsTouched();
  control.markAsDirty();
  control.updateValueAndValidity();
  if (unheard.size) {
    throw new Error(
      `Fieldwork: this version of Angular does not set a control's ${[...unheard].join(', ')} ` +
        'through a setter, so fields cannot follow their controls. Update ngx-fieldwork.',
    );
  }
}

/** The public methods by which a control, group or array can be changed. The others call these. */
const CHANGERS =
  /^(set(Value|Errors|Parent|Control|(Async)?Validators)|clear((Async)?Validators)?|markAs(Touched|Untouched|Dirty|Pristine|Pending)|(register|add|remove)Control|push|insert|removeAt|reset|enable|disable|updateValueAndValidity)$/;

/** The names of those methods on each prototype that is known. */
const changers = new Map<object, string[]>();

/**
 * Has `withControlsFrozen` cover all controls of this one's class. The classes are not imported,
 * as that would put `FormArray` into apps that have none.
 */
export function noteClassOf(control: object): void {
  const prototype: object | null = Object.getPrototypeOf(control);
  if (!prototype || changers.has(prototype)) return;
  const names = Object.getOwnPropertyNames(prototype).filter((name) => CHANGERS.test(name));
  changers.set(prototype, names);
  noteClassOf(prototype);
}

/** A loop such as `while (rows.length) rows.removeAt(0)` would never end without a limit. */
const MOST_IGNORED_CALLS = 10_000;

/**
 * Runs `work` while no control can be changed: the methods that would do so do nothing. A stand-in
 * for the form would not be enough, since a validator may hold the real form in a variable.
 */
export function withControlsFrozen<T>(work: () => T): T {
  let calls = 0;
  const ignore = (): void => {
    if (++calls > MOST_IGNORED_CALLS) throw new RangeError('The form cannot be changed now.');
  };
  const undos = [...changers].flatMap(([prototype, names]) =>
    names.map((name) => {
      const original: unknown = Reflect.get(prototype, name);
      Reflect.set(prototype, name, ignore);
      return () => Reflect.set(prototype, name, original);
    }),
  );
  const wasFrozen = isFrozen;
  isFrozen = true;
  try {
    return work();
  } finally {
    isFrozen = wasFrozen;
    for (const undo of undos) undo();
  }
}

/** Sets a public member that is not meant to be set from outside: a directive's input, or a control's `defaultValue`. */
export function setInput<T extends object, K extends keyof T>(
  target: T,
  name: K,
  value: T[K],
): void {
  target[name] = value;
}

/**
 * Puts the rows that an array has into another order, and does not validate. `removeAt` and `insert`
 * would cut a row off from its `[formGroup]`, which would then miss a `setControl` (Angular 21.2).
 */
export function reorderRows(array: FormArray, rows: readonly AbstractControl[]): void {
  rows.forEach((row, at) => (array.controls[at] = row));
}
