import { FwAutosave } from './autosave/autosave';
import { FwAutosaveStatus } from './autosave/autosave-status';
import { FwDraft } from './draft/draft';
import { FwDraftNotice } from './draft/draft-notice';
import { FwGuard } from './guard/guard';

/**
 * The draft, autosave and guard, with their notices, for a component's `imports`.
 *
 * @example
 * imports: [ReactiveFormsModule, FwFields, FwDraftParts]
 */
export const FwDraftParts: readonly [
  typeof FwAutosave,
  typeof FwAutosaveStatus,
  typeof FwDraft,
  typeof FwDraftNotice,
  typeof FwGuard,
] = [FwAutosave, FwAutosaveStatus, FwDraft, FwDraftNotice, FwGuard];
