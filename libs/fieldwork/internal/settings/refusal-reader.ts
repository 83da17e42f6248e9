import { InjectionToken } from '@angular/core';

export type Reader = (body: unknown, status: number | undefined) => object | undefined;

/** The app's `readRefusal`, if `provideFieldwork` was given one. */
export const REFUSAL_READER = new InjectionToken<Reader | undefined>('Fieldwork refusals');
