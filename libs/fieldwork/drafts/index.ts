export { FwAutosave } from './autosave/autosave';
export type { AutosaveState } from './autosave/progress';
export { FwAutosaveStatus } from './autosave/autosave-status';

export { FwDraft, type DraftState } from './draft/draft';
export { FwDraftNotice } from './draft/draft-notice';
export { Drafts, provideDrafts, type DraftOptions, type DraftStore } from './draft/drafts';

export { FwGuard, provideLeaveDialog, unsavedChangesGuard, type LeaveDialog } from './guard/guard';
export { FwDraftParts } from './imports';
