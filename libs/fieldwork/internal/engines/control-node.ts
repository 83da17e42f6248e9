import type { AbstractControl } from '@angular/forms';
import { addKeptError, removeKeptError, wasAdded } from '../controls/added-errors';
import { childrenOf, nameOf } from '../controls/control-tree';
import { constraintOf } from '../controls/probe';
import { sentValue } from '../controls/sent-value';
import { attachValidator, followSignals, latestRun } from '../controls/validation';
import { invalidate, listen, notify, tracked, watch, type ControlNotice } from '../controls/watch';
import { intercept } from '../intercept';
import type { Constraints } from '../state/constraints';
import { errorList, nameIn, type Entry, type FormNode, type NodeError } from '../state/node';
import { sameOrAsText } from '../values/same';

interface WriteOptions {
  /** A group sets this as it writes to each of its controls. */
  onlySelf?: boolean;
  /** Angular sets this to false for a value that comes from an input. */
  emitModelToViewChange?: boolean;
  isPatch?: boolean;
}

/** A control of Reactive or template-driven forms, as a node. */
export class ControlNode implements FormNode {
  /** In a `compatForm`, the field of Signal Forms that holds the control. */
  owner?: FormNode;

  #entry?: Entry;
  #hasHadEntry = false;

  readonly #nodeOf: (control: AbstractControl) => FormNode;

  /** `nodeOf` gives the nodes around it, which may be of the other engine. */
  constructor(
    readonly control: AbstractControl,
    nodeOf: (control: AbstractControl) => FormNode,
  ) {
    this.#nodeOf = nodeOf;
  }

  parent(): FormNode | null {
    return this.control.parent ? this.#nodeOf(this.control.parent) : (this.owner ?? null);
  }

  name(): string | undefined {
    return nameOf(this.control) ?? nameIn(this.owner, this);
  }

  children(): [string, FormNode][] | undefined {
    if (!('controls' in this.control)) return undefined;
    return childrenOf(this.#tracked).map(([name, child]) => [name, this.#nodeOf(child)]);
  }

  hasRows(): boolean {
    return 'controls' in this.control && Array.isArray(this.control.controls);
  }

  value(): unknown {
    return this.#tracked.getRawValue();
  }

  errors(): NodeError[] {
    const { errors, disabled } = this.#tracked;
    if (!errors || disabled || this.#entry?.isResolving?.()) return [];
    const list = errorList(errors);
    // `setErrors({})` makes a control invalid too.
    return list.length ? list : errorList({ 'ui.unknownError': true });
  }

  entry(): Entry | undefined {
    tracked(this.control);
    return this.#entry;
  }

  constraint<K extends keyof Constraints>(key: K): Constraints[K] {
    return constraintOf(this.control, key);
  }

  stopInferring(): void {
    watch(this.control).isUnasked = true;
  }

  others(key: string): (FormNode | string)[] | undefined {
    const others = latestRun(this.control)?.notes.others?.[key];
    return others?.map((other) => (typeof other === 'string' ? other : this.#nodeOf(other)));
  }

  valid(): boolean {
    return this.#tracked.valid;
  }

  pending(): boolean {
    // A group is also pending for its children.
    const { pending, asyncValidator } = this.#tracked;
    if (this.#entry?.isResolving?.()) return true;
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

  readonly(): boolean {
    return false;
  }

  isOff(): boolean {
    return !!watch(this.#tracked).isSwitchedOff;
  }

  waitsForBlur(): boolean {
    return this.control.updateOn === 'blur';
  }

  setEntry(entry: Entry | undefined, isEdit = false): void {
    if (entry === this.#entry) return;
    if (!this.#hasHadEntry) this.#guardEntries();
    this.#hasHadEntry = true;
    this.#entry = entry;
    invalidate(this.control);
    // This may be called during rendering, which must not change the form.
    if (!isEdit) queueMicrotask(() => this.#catchUp());
  }

  refresh(): boolean {
    const { version } = watch(this.control);
    const before = version();
    followSignals(this.control);
    return version() !== before;
  }

  markDirty(): void {
    this.control.markAsDirty();
  }

  markPristine(): void {
    this.control.markAsPristine();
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

  listen(listener: (notice: ControlNotice) => void): () => void {
    return listen(this.control, listener);
  }

  /** What an action is given. Text from an input that is not the kit's is cleaned as a field would. */
  valueToSend(): unknown {
    return sentValue(this.control, (leaf) => {
      const value: unknown = leaf.getRawValue();
      const clean =
        leaf.dirty && typeof value === 'string' && this.#nodeOf(leaf).constraint('clean');
      return clean ? clean(value) : value;
    });
  }

  /** The control, for a question that is asked again whenever that changes. */
  get #tracked(): AbstractControl {
    return tracked(this.control);
  }

  /** Makes each entry from now on an error of the control, until the model overtakes it. */
  #guardEntries(): void {
    const { control } = this;
    attachValidator(control, () => (this.#entry?.causes ? { parse: this.#entry.causes } : null));
    listen(control, (notice) => {
      const entry = this.#entry;
      if (notice === 'reset' || (entry?.kind === 'native' && !entry.isThere()))
        this.#entry = undefined;
    });
    // `form.patchValue(form.value)` says nothing new, and must not cost the person their text.
    intercept(control, 'patchValue', (proceed, value, options) =>
      proceed(value, { ...options, isPatch: true } as WriteOptions),
    );
    intercept(control, 'setValue', (proceed, value, options?: WriteOptions) => {
      const entry = this.#entry;
      const isKept =
        options?.emitModelToViewChange === false
          ? sameOrAsText(value, entry?.value)
          : sameOrAsText(value, control.value) &&
            (options?.isPatch || entry?.isEcho?.(!!options?.onlySelf));
      if (!isKept || entry?.kind === 'held') this.#entry = undefined;
      proceed(value, options);
    });
  }

  /** Revalidates if unreadable text has come or gone since the last validation. */
  #catchUp(): void {
    const { control } = this;
    const hadText = !!watch(control).run?.errors?.['parse'];
    if (control.enabled && hadText !== !!this.#entry?.causes) control.updateValueAndValidity();
  }
}
