// Each edit of the text makes a new form. While a key is half typed, that form has no field for the
// answer, so the answers are remembered apart from any one form, as a tree of plain controls.

import { FormArray, FormControl, FormGroup, type AbstractControl } from '@angular/forms';

/** The answers that each control was made with. They follow a row when it is moved. */
const inherited = new WeakMap<AbstractControl, AbstractControl>();

/** All that was entered in a control, and in the forms before it. */
export function answersIn(control: AbstractControl): AbstractControl | undefined {
  const earlier = inherited.get(control);
  if (control.pristine) return earlier;

  const answers = copyOf(control, earlier);
  answers.markAsDirty({ onlySelf: true });
  if (control.touched) answers.markAsTouched({ onlySelf: true });
  return answers;
}

function copyOf(control: AbstractControl, earlier?: AbstractControl): AbstractControl {
  if (control instanceof FormArray)
    return new FormArray(control.controls.map((row) => answersIn(row) ?? copyOf(row)));
  if (!(control instanceof FormGroup))
    return new FormControl({ value: control.value, disabled: false });

  const answers = earlier instanceof FormGroup ? { ...earlier.controls } : {};
  for (const [key, child] of childrenOf(control)) {
    const answer = answersIn(child);
    if (answer) answers[key] = answer;
  }
  return new FormGroup(answers);
}

/** Hands answers on to a new form, also those that it has no field for. */
export function passOn(answers: AbstractControl, to: AbstractControl): void {
  inherited.set(to, answers);
  for (const [key, answer] of childrenOf(answers)) {
    const child = to.get([key]);
    if (child) passOn(answer, child);
  }
}

/** Enters each answer that has a field. For a description, the option `previous` does this. */
export function enter(answers: AbstractControl, into: AbstractControl | null): void {
  if (answers instanceof FormControl && into instanceof FormControl) into.setValue(answers.value);
  if (answers instanceof FormArray && into instanceof FormArray)
    into.setValue(answers.controls.map((row) => (row instanceof FormGroup ? {} : null)));
  for (const [key, answer] of childrenOf(answers)) enter(answer, into?.get([key]) ?? null);
}

function childrenOf(control: AbstractControl): [string, AbstractControl][] {
  const isParent = control instanceof FormGroup || control instanceof FormArray;
  return isParent ? Object.entries(control.controls) : [];
}
