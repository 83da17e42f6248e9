// For the functions that must read a refusal at once, such as `serverErrors`. Not public API.
//
// A bundler puts into the first chunk whatever a used module imports, even for an unused function.
// So those functions import the reader through this module, which is dropped when they are unused.

import { keepRefusalReader } from 'ngx-fieldwork/internal';
import { messagesByPath, readFailure } from 'ngx-fieldwork/internal/refusals';

/** An app that has the reader from the start never fetches it. */
export const refusals = keepRefusalReader({ messagesByPath, readFailure });
