import '@angular/compiler';
import '@testing-library/jest-dom/vitest';
import { setupTestBed } from '@analogjs/vitest-angular/setup-testbed';
import fc from 'fast-check';
import { afterEach, vi } from 'vitest';

setupTestBed({ errorOnUnknownElements: true, errorOnUnknownProperties: true });
fc.configureGlobal({ seed: 20261220 });
afterEach(() => vi.useRealTimers());
