import type { AbstractControl } from '@angular/forms';
import type { Constraints } from '../state/constraints';
import { errorList, type NodeError } from '../state/errors';
import type { FormNode, Unreadable } from '../state/node';
import { addKeptError, removeKeptError, wasAdded } from './added-errors';
import { childrenOf, nameOf } from './control-tree';
import { constraintOf, countAsMissing } from './probe';
import { sentValue, switchedOff } from './sent-value';
import { holdUnreadable } from './unreadable';
import { followSignals, latestRun } from './validation';
import { invalidate, listen, notify, tracked, watch, type ControlNotice } from './watch';

/** A control of Reactive or template-driven forms, as a node. */
export class ControlNode implements FormNode {
  readonly echoesEdits = false;

  #unreadable?: Unreadable;
  #release?: () => void;

  /** `nodeOf` gives the nodes around it, which may be of the other engine. */
  constructor(
    readonly control: AbstractControl,
    private readonly nodeOf: (control: AbstractControl) => FormNode,
  ) {}

  parent(): FormNode | null {
    return this.control.parent && this.nodeOf(this.control.parent);
  }

  name(): string | undefined {
    return nameOf(this.control);
  }

  children(): [string, FormNode][] | undefined {
    if (!('controls' in this.control)) return undefined;
    return childrenOf(this.#tracked).map(([name, child]) => [name, this.nodeOf(child)]);
  }

  hasRows(): boolean {
    return Array.isArray(Object(this.control).controls);
  }

  value(): unknown {
    return this.#tracked.getRawValue();
  }

  emptyValue(): '' | null {
    return [watch(this.control).initial, Object(this.control).defaultValue].includes('')
      ? ''
      : null;
  }

  errors(): NodeError[] {
    const { errors, disabled } = this.#tracked;
    if (!errors || disabled) return [];
    const list = errorList(errors);
    // `setErrors({})` makes a control invalid too.
    return list.length ? list : errorList({ 'ui.unknownError': true });
  }

  unreadable(): Unreadable | undefined {
    tracked(this.control);
    return this.#unreadable;
  }

  constraint<K extends keyof Constraints>(key: K): Constraints[K] {
    return constraintOf(this.control, key);
  }

  others(key: string): (FormNode | string)[] | undefined {
    const others = latestRun(this.control)?.notes.others?.[key];
    return others?.map((other) => (typeof other === 'string' ? other : this.nodeOf(other)));
  }

  valid(): boolean {
    return this.#tracked.valid;
  }

  pending(): boolean {
    // A group is also pending for its children.
    const { pending, asyncValidator } = this.#tracked;
    return pending && (!!asyncValidator || !childrenOf(this.control).some(([, c]) => c.pending));
  }

  answered(): boolean {
    const { asyncValidator, errors } = this.#tracked;
    return !!asyncValidator && !!errors && !latestRun(this.control)?.errors;
  }

  touched(): boolean {
    return this.#tracked.touched;
  }

  dirty(): boolean {
    return this.#tracked.dirty;
  }

  submitted(): boolean {
    return watch(this.#tracked).submitted;
  }

  disabled(): boolean {
    return this.#tracked.disabled;
  }

  disabledReason(): undefined {
    return undefined;
  }

  readonly(): boolean {
    return false;
  }

  isOff(): boolean {
    return switchedOff.has(this.#tracked);
  }

  waitsForBlur(): boolean {
    return this.control.updateOn === 'blur';
  }

  /** It attaches a validator that returns `{ parse: causes }`. */
  setUnreadable(unreadable: Unreadable | undefined): void {
    this.#release?.();
    this.#unreadable = unreadable;
    this.#release =
      unreadable && holdUnreadable(this.control, unreadable, () => this.setUnreadable(undefined));
  }

  revalidateSoon(): void {
    queueMicrotask(() => this.#catchUp());
  }

  refresh(): boolean {
    const { version } = watch(this.control);
    const before = version();
    followSignals(this.control);
    return version() !== before;
  }

  countAsMissing(isMissing: (value: unknown) => boolean): () => void {
    return countAsMissing(this.control, isMissing);
  }

  markDirty(): void {
    this.control.markAsDirty();
  }

  markTouched(): void {
    this.control.markAsTouched();
  }

  markUntouched(): void {
    this.control.markAsUntouched({ onlySelf: true });
  }

  setSubmitted(submitted: boolean): void {
    watch(this.control).submitted = submitted;
    invalidate(this.control);
  }

  prepareSubmit(validate: boolean): void {
    const { control } = this;
    removeKeptError(control, 'server');
    if (!validate) return;
    // The last submit gave up on the app's check. `remote()` tries again by itself, on the notice.
    if (wasAdded(control, 'remoteFailed')) removeKeptError(control, 'remoteFailed');
    this.#catchUp();
    followSignals(control);
    notify(control, 'submit');
    control.markAsTouched({ onlySelf: control.parent?.touched });
  }

  refuse(key: string, payload: unknown): void {
    addKeptError(this.control, key, payload);
  }

  hasDeadline(): boolean {
    return !!watch(this.control).asking;
  }

  // The rest is for `[fwSubmit]`, whose form is always a control.

  listen(listener: (notice: ControlNotice) => void): () => void {
    return listen(this.control, listener);
  }

  /** What an action is given. Text from an input that is not the kit's is cleaned as a field would. */
  valueToSend(): unknown {
    return sentValue(this.control, (leaf) => {
      const value: unknown = leaf.getRawValue();
      const clean =
        leaf.dirty && typeof value === 'string' && this.nodeOf(leaf).constraint('clean');
      return clean ? clean(value) : value;
    });
  }

  /** The control, for a question that is asked again whenever that changes. */
  get #tracked(): AbstractControl {
    return tracked(this.control);
  }

  /** Revalidates if unreadable text has come or gone since the last validation. */
  #catchUp(): void {
    const { control } = this;
    const hadText = !!watch(control).run?.errors?.['parse'];
    if (control.enabled && hadText !== !!this.#unreadable) control.updateValueAndValidity();
  }
}
