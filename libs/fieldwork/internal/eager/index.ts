// For the functions that must read a refusal at once, such as `serverErrors`. Not public API.
//
// A bundler puts into the first chunk whatever a used module imports, even for an unused function.
// So those functions reach the lazy code through this module, which is dropped when they are unused.

import { keepLazyCode, type LazyCode } from 'ngx-fieldwork/internal';
import * as code from 'ngx-fieldwork/internal/lazy';

/** An app that uses this has the lazy code from the start, and never fetches it. */
export const eagerCode: LazyCode = keepLazyCode(code);
