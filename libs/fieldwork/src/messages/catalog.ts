import type { Formatters } from './formatters';
import type { ErrorPayloads, KitPayloads, TextPayloads } from './payloads';

/**
 * What a message is made from.
 *
 * @example
 * const tooLow = ({ label, payload, number }: MessageContext<{ min: number }>) =>
 *   `${label} starts at ${number(payload.min)}`;
 */
export interface MessageContext<P> extends Formatters {
  /** The field's `messageLabel`, or else its label. */
  label: string;
  payload: P;
  /** For a rule across fields, the labels of the other controls. Empty for an array's rows. */
  others: readonly string[];
}

/**
 * Fixed text, or a function that makes it. The function may read signals.
 *
 * @example
 * const tooShort: Message<ErrorPayloads['minlength']> = ({ label, payload }) =>
 *   `${label} needs ${payload.requiredLength - payload.actualLength} more`;
 */
export type Message<P> = string | ((context: MessageContext<P>) => string);

type MessagesFor<Payloads> = { readonly [K in keyof Payloads]: Message<Payloads[K]> };

/** A catalog may lack these, which then show in English. */
type PartKey =
  | `fw${string}`
  | 'ui.noFolders'
  | 'ui.readonly'
  | 'ui.prefix'
  | 'ui.date'
  | 'ui.time'
  | 'ui.timeZone'
  | 'ui.timeRepeats'
  | 'ui.firstTime'
  | 'ui.secondTime'
  | 'ui.notSet'
  | 'ui.codeLength'
  | 'ui.summaryMore'
  | 'ui.signIn'
  | 'ui.notAllowed'
  | `ui.conflict${string}`
  | `ui.schema${string}`
  | `ui.${'calendar' | 'clear' | 'options' | 'upload'}${string}`
  | `ui.${'addOption' | 'cancel' | 'loading' | 'notLoaded' | 'phoneCountry' | 'tryAgain'}`
  | `ui.view${string}`
  | `ui.table${string}`
  | `ui.draft${string}`
  | `ui.autosave${string}`
  | 'ui.leaveUnsaved';

type KitMessages = MessagesFor<Omit<KitPayloads, 'parse' | 'fwItems'> & TextPayloads>;

/**
 * A language: a message for each of the kit's errors and pieces of interface text.
 *
 * @example
 * const friendly: Catalog = { ...en, required: ({ label }) => `We need your ${label}` };
 */
export type Catalog = Omit<KitMessages, PartKey> &
  Partial<Pick<KitMessages, keyof KitMessages & PartKey>> & {
    /** The language tag that chooses plural forms and the words that join lists. */
    readonly 'ui.language': string;
  };

/** A message for each key that the app has added to `ErrorPayloads`. */
type AppMessages = MessagesFor<Omit<ErrorPayloads, keyof KitPayloads>>;

type KnownMessages = Partial<Catalog & AppMessages>;

/**
 * Some messages, to lay over the inherited ones. Keys outside `ErrorPayloads` are allowed.
 *
 * @example
 * const messages: Messages = { required: 'Tell us your name' };
 */
export type Messages = KnownMessages & { readonly [key: string]: Message<never> | undefined };

/**
 * Makes an app's catalog for one language. It does not compile if a key that the app added to
 * `ErrorPayloads` is missing, a key is misspelt or a payload is misread. The kit's own keys are
 * optional, and fall back to `base`.
 *
 * @example
 * export const english = defineCatalog(en, {
 *   taken: ({ label, payload }) => `${label} is taken. Try ${payload.suggestion}`,
 * });
 */
export function defineCatalog(
  base: Catalog,
  messages: KnownMessages & AppMessages,
): Catalog & AppMessages {
  return overlay(base, messages) as Catalog & AppMessages;
}

/** Lays `messages` over `base`. An `undefined` message hides nothing. */
export function overlay(base: Messages, messages: Messages = {}): Messages {
  const given = Object.entries(messages).filter(([, message]) => message !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}
