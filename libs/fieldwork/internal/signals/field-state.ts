import type { Injector } from '@angular/core';

// Signal Forms is known here only by its shape: importing it would load it for every app.

/** A field of Signal Forms. */
export type SignalField = () => { value(): unknown; formFieldBindings(): readonly unknown[] };

export interface EngineError {
  readonly kind: string;
  readonly payload?: unknown;
}

/** The part of Angular's `FieldState` that the kit uses. */
export interface FieldState {
  readonly fieldTree: SignalField;
  readonly value: () => unknown;
  controlValue(): unknown;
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
}
