// What a form needs only once somebody uses it. Not public API. It is fetched as a chunk of its own,
// through `lazy-code.ts`, and must import no other entry point.

export { holdDescription, restoreDescription } from './hold-description';
export type { Part } from './refusals/paths';
export {
  messagesByPath,
  readFailure,
  type Failure,
  type RefusalReader,
} from './refusals/read-failure';
export { reveal } from './reveal';
