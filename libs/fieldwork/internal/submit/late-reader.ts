import { InjectionToken } from '@angular/core';
import type { Failure, Part, readFailure, RefusalReader } from 'ngx-fieldwork/internal/refusals';

/** The app's `readRefusal`, if `provideFieldwork` was given one. */
export const REFUSAL_READER = new InjectionToken<RefusalReader | undefined>('Fieldwork refusals');

/** Milliseconds for which a failure waits for the reader to load. */
const PATIENCE = 5000;

interface Reader {
  readonly readFailure: typeof readFailure;
}

let reader: Reader | undefined;

export function keepRefusalReader<T extends Reader>(loaded: T): T {
  return (reader = loaded);
}

/** Fetches the code that reads refusals, unless it is here. It is called early, while the network is up. */
export async function loadRefusalReader(): Promise<void> {
  // It fails when the device is offline, or a deployment has removed the chunk.
  reader ??= await import('ngx-fieldwork/internal/refusals').catch(() => reader);
}

/** Reads a failure. If the reader cannot be had, the failure is only that the form was not sent. */
export async function readOnceLoaded<P extends Part>(
  cause: unknown,
  form: P,
  appReader: RefusalReader | null | undefined,
): Promise<Failure<P>> {
  if (!reader)
    await Promise.race([loadRefusalReader(), new Promise((end) => setTimeout(end, PATIENCE))]);
  return (
    reader?.readFailure(cause, form, appReader) ?? {
      cause,
      messages: [],
      reason: 'ui.submitFailed',
    }
  );
}
