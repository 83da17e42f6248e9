import '@angular/compiler';
import '@testing-library/jest-dom/vitest';
import { setupTestBed } from '@analogjs/vitest-angular/setup-testbed';
import fc from 'fast-check';
import { afterEach, vi } from 'vitest';

setupTestBed({ errorOnUnknownElements: true, errorOnUnknownProperties: true });
fc.configureGlobal({ seed: 20261220 });
afterEach(() => vi.useRealTimers());

// Node's channels reach other threads, where other specs are running. Without a name of its own for
// each spec, clearing or handing over drafts in one spec would make the forms of another forget theirs.
const specId = crypto.randomUUID();
globalThis.BroadcastChannel = class extends BroadcastChannel {
  constructor(name: string) {
    super(`${specId} ${name}`);
  }
};
