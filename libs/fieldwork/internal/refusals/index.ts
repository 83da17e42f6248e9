// Reads what a server has refused. Not public API. A form loads this after the page, since nothing
// needs it before a submit has failed. It must import no other entry point.

export type { Part } from './paths';
export { messagesByPath, readFailure, type Failure, type RefusalReader } from './read-failure';
