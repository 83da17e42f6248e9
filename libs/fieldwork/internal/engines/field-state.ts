import type { Injector, WritableSignal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { Constraints } from '../state/constraints';
import type { FormNode, NodeError } from '../state/node';

// Signal Forms is known here only by its shape: importing it would load it for every app.

/** A field of Signal Forms. */
export type SignalField = () => { value(): unknown; formFieldBindings(): readonly unknown[] };

interface EngineError {
  readonly kind: string;
  readonly payload?: unknown;
  /** Where the engine wraps a reactive validator's error, that is here, beside its `control`. */
  readonly context?: unknown;
  /** For one of the kit's rules across fields: the other fields that it is about. */
  readonly others?: () => readonly FormNode[] | undefined;
}

/** The part of Angular's `FieldState` that the kit uses. */
export interface FieldState {
  readonly fieldTree: SignalField;
  readonly value: WritableSignal<unknown>;
  readonly controlValue: () => unknown;
  /** In a `compatForm`, the control that the field stands for. */
  control?(): AbstractControl;
  name(): string;
  errors(): readonly EngineError[];
  errorSummary(): readonly EngineError[];
  valid(): boolean;
  pending(): boolean;
  touched(): boolean;
  dirty(): boolean;
  disabled(): boolean;
  disabledReasons(): readonly { message?: string }[];
  readonly(): boolean;
  hidden(): boolean;
  required(): boolean;
  min?(): unknown;
  max?(): unknown;
  minLength?(): unknown;
  maxLength?(): unknown;
  metadata(key: unknown): (() => object) | undefined;
  formFieldBindings(): readonly { injector: Injector }[];
  markAsTouched(): void;
  markAsDirty(): void;
  markAsPristine?(): void;
  reset(value?: unknown): void;
}

/** The engine's own limits. Its `min` and `max` are numbers or, from Angular 22 on, dates. */
const LIMITS: Partial<Record<keyof Constraints, 'min' | 'max' | 'minLength' | 'maxLength'>> = {
  min: 'min',
  max: 'max',
  earliest: 'min',
  latest: 'max',
  minItems: 'minLength',
  maxItems: 'maxLength',
  maxUnits: 'maxLength',
};

export function limitIn<K extends keyof Constraints>(state: FieldState, key: K): Constraints[K] {
  const limit = LIMITS[key] && state[LIMITS[key]]?.();
  const fits = limit instanceof Date === (key === 'earliest' || key === 'latest');
  return (fits ? limit : undefined) as Constraints[K];
}

export function hasParts(value: unknown): value is object {
  return !!value && typeof value === 'object' && !(value instanceof Date);
}

/** An error of `validateWith` has a `payload`. Any other is its own. */
export function toNodeError(error: EngineError): NodeError {
  return {
    key: error.kind,
    payload: error.payload ?? ('control' in error ? error.context : undefined) ?? error,
  };
}
