// Angular's three kinds of control, each made to tell its part of changes. A group and an array also
// take and give values of the instance. `part` is not set while Angular's constructor runs.

import { FormArray, FormControl, FormGroup, type AbstractControl } from '@angular/forms';
import { childrenOf, membersOf } from 'ngx-fieldwork/internal';
import type { Part } from './part';

type Options = Parameters<FormGroup['reset']>[1];

/** What a reset passes down once the values are loaded, so that only the state is reset. */
const LOADED = /* @__PURE__ */ Symbol('loaded');

export class ValueControl extends FormControl {
  declare part?: Part;

  override reset(value?: unknown, options?: Options): void {
    super.reset(value === LOADED ? undefined : value, options);
  }

  override updateValueAndValidity(options: Options = {}): void {
    const { part, status } = this;
    part?.notice?.();
    // Angular ends each binding with a silent update of the whole form, which is quadratic in all.
    const isIdle = part?.isStale === false && options.emitEvent === false && !options.onlySelf;
    super.updateValueAndValidity(isIdle ? { ...options, onlySelf: true } : options);
    if (isIdle && status !== this.status) this.parent?.updateValueAndValidity(options);
  }
}

export class GroupControl extends FormGroup {
  declare part?: Part;
  /** The instance that a plain reset loads. Undefined for a new form. */
  defaultValue: unknown;
  /** Has `[fwSubmit]` send the raw value, and not those of the controls. */
  readonly fwSendsRawValue = true;

  override getRawValue(): unknown {
    return this.part?.member();
  }

  override reset(value?: unknown, options?: Options): void {
    loadForReset(this, value, options);
    super.reset(Object.fromEntries(childrenOf(this).map(([name]) => [name, LOADED])), options);
  }

  override setValue(value: unknown, options?: Options): void {
    this.part?.load(value, false);
    this.updateValueAndValidity(options);
  }

  override patchValue(patch: unknown, options?: Options): void {
    const done = new Set<AbstractControl>();
    // One value may bring the field for another.
    for (let count = -1; count < done.size; this.part?.arrange()) {
      count = done.size;
      for (const [name, value] of Object.entries(membersOf(patch))) {
        const control = this.get([name]);
        if (!control || done.has(control)) continue;
        done.add(control);
        control.patchValue(value, { ...options, onlySelf: true });
      }
    }
    this.updateValueAndValidity(options);
  }

  override updateValueAndValidity(options?: Options): void {
    if (this.part && !this.part.parent) this.part.form.settle();
    super.updateValueAndValidity(options);
  }
}

export class ListControl extends FormArray {
  declare part?: Part & { createRow(): Part };
  defaultValue: unknown;
  readonly fwSendsRawValue = true;

  /** For the repeater, a draft and a record. */
  readonly createRow = (): AbstractControl | undefined => this.part?.createRow().control;

  override getRawValue(): unknown[] {
    return this.part?.member() as unknown[];
  }

  override reset(value?: unknown, options?: Options): void {
    loadForReset(this, value, options);
    super.reset(
      this.controls.map(() => LOADED),
      options,
    );
  }

  override setValue(value: unknown, options?: Options): void {
    this.part?.load(value, false);
    this.updateValueAndValidity(options);
  }

  override patchValue(value: unknown, options?: Options): void {
    if (value !== undefined) this.setValue(value, options);
  }

  override updateValueAndValidity(options?: Options): void {
    this.part?.notice?.();
    super.updateValueAndValidity(options);
  }
}

function loadForReset(control: GroupControl | ListControl, value: unknown, options: Options): void {
  if (value === LOADED) return;
  if (options?.overwriteDefaultValue) control.defaultValue = value;
  const given = value ?? control.defaultValue ?? undefined;
  control.part?.load(given, given === undefined);
}
