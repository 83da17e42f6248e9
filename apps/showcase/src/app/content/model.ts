// What the generator writes to `content/`, and the app reads. A path has no slash at either end.

export interface Link {
  readonly path: string;
  readonly title: string;
}

export interface Heading {
  readonly id: string;
  readonly text: string;
  readonly depth: number;
}

/** A page of the manual or the reference, at `content/<path>.json`. */
export interface Article extends Link {
  /** The pages above it. */
  readonly trail: readonly Link[];
  /** What an export is, such as `component`. */
  readonly kind?: string;
  readonly description: string;
  /** The HTML before the first heading, and from there on. Something live goes between them. */
  readonly intro: string;
  readonly body: string;
  readonly headings: readonly Heading[];
  readonly previous?: Link;
  readonly next?: Link;
  readonly trial?: TrialNote;
  /** The path of a field's demo. */
  readonly demo?: string;
}

/** A validator's trial: `title` is its name, and `path` its page of the reference. */
export interface TrialNote extends Link {
  /** HTML. */
  readonly summary: string;
  /** The source of the form that the trial runs. */
  readonly code: string;
}

export interface EntryPointLink extends Link {
  readonly exports: readonly Link[];
}

/** What every page needs, at `content/outline.json`. */
export interface Outline {
  readonly manual: readonly Link[];
  readonly reference: readonly EntryPointLink[];
  readonly languages: readonly { readonly value: string; readonly label: string }[];
}

/** The README's install commands, at `content/home.json`. */
export interface HomeContent {
  /** HTML, with the link to the tarball. */
  readonly download: string;
  /** HTML. */
  readonly install: string;
}

/** One thing that a search can find, in `content/search.json`. */
export interface SearchEntry {
  /** Relative to the site's root, with any anchor. */
  readonly url: string;
  readonly title: string;
  /** Another name for it, such as a selector. */
  readonly alias?: string;
  /** What a user may call its topic, in words that the page itself need not have. */
  readonly keywords?: string;
  /** Where it is, such as `Manual › Fields`. */
  readonly place: string;
  readonly text: string;
  /** The words in its blocks of code. */
  readonly code?: string;
  readonly kind: 'page' | 'section' | 'member';
}
