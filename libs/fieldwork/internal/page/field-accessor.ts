/** What the value accessor of every field is, by which other directives know a field. */
export abstract class FieldAccessor {
  abstract focus(options?: FocusOptions): void;
}
