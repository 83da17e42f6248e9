import {
  computed,
  inject,
  InjectionToken,
  isSignal,
  LOCALE_ID,
  type Provider,
  type Signal,
} from '@angular/core';
import {
  forIntl,
  PART_WORDS,
  PROVIDED_LOCALE,
  REFUSAL_READER,
  type PartWords,
} from 'ngx-fieldwork/internal';
import { ClassAdder } from '../look/class-adder';
import type { FieldworkClasses } from '../look/parts';
import { overlay, type Messages } from './catalog';
import { baseEnglish } from './en';
import { createFormatters, type Formatters } from './formatters';

/**
 * When an error shows. `'touched'`: after leaving the field. `'dirty'`: from the first edit.
 * `'submit'`: not before a submit. A submit shows errors under all three. `'always'`: at once.
 * A function decides alone.
 *
 * @example
 * const onceEditedAndLeft: ShowErrors = ({ dirty, touched, submitted }) =>
 *   submitted || (dirty && touched);
 */
export type ShowErrors =
  | 'touched'
  | 'dirty'
  | 'submit'
  | 'always'
  | ((state: { touched: boolean; dirty: boolean; submitted: boolean }) => boolean);

/**
 * Gives the messages in a server's answer by path, or undefined to leave it to the kit. `status` is
 * the response's, if that is known.
 */
export type RefusalReader = (
  body: unknown,
  status: number | undefined,
) => Readonly<Record<string, string | readonly string[] | undefined>> | undefined;

/**
 * What `ownFrame` gives.
 *
 * @example
 * const frame: OwnFrame = ownFrame(FormRow);
 */
export interface OwnFrame {
  /** For the kit only. */
  readonly wrap: (field: object) => void;
}

/**
 * Settings for `provideFieldwork`. What is left out is inherited.
 *
 * @example
 * const options: FieldworkOptions = { showErrors: 'submit', marker: 'optional' };
 */
export interface FieldworkOptions {
  /** How numbers and dates are read and written. The default is `LOCALE_ID`. */
  locale?: string | Signal<string>;
  /** A catalog, or single messages to lay over the inherited ones. */
  messages?: Messages | Signal<Messages>;
  /** The default is `'touched'`. */
  showErrors?: ShowErrors | Signal<ShowErrors>;
  /** Which fields are marked beside their label. The default is `'required'`. */
  marker?: 'required' | 'optional' | 'none';
  /** Reads the refusals of a server that the kit does not understand. It is asked first. */
  readRefusal?: RefusalReader;
  /**
   * Whether fields learn the limits of Angular's validators, and of yours, by trying them on made-up
   * values. The default is true. The kit's own validators and `Validators.required` are always known.
   */
  inferConstraints?: boolean;
  /** Classes to add to the kit's elements, by part and by state. `ngx-fieldwork/classes` has ready sets. */
  classes?: FieldworkClasses;
  /** A component of yours to put around every field, from `ownFrame`. Null undoes an inherited one. */
  frame?: OwnFrame | null;
}

export interface Config {
  readonly locale: () => string;
  readonly messages: () => Messages;
  readonly parts: PartWords;
  readonly formatters: () => Formatters;
  readonly showErrors: () => ShowErrors;
  readonly marker: NonNullable<FieldworkOptions['marker']>;
  readonly readRefusal?: RefusalReader;
  readonly inferConstraints?: boolean;
  readonly classes?: FieldworkClasses;
  /** Keeps `classes` on the parts in an element. */
  readonly addClasses?: (element: Element) => void;
  readonly frame?: OwnFrame | null;
}

export const CONFIG = new InjectionToken<Config>('Fieldwork', {
  factory: () => createConfig({}, null),
});

/**
 * Configures the kit for an app, a route or a component. Nothing needs it: the defaults work.
 * Pass a function to inject what the settings depend on.
 *
 * @example
 * providers: [provideFieldwork({ messages: { required: ({ label }) => `Fill in ${label}` } })]
 */
export function provideFieldwork(options: FieldworkOptions | (() => FieldworkOptions)): Provider[] {
  const useFactory = (): Config => {
    const given = typeof options === 'function' ? options() : options;
    const parent = inject(CONFIG, { skipSelf: true, optional: true });
    return { ...createConfig(given, parent), ...createLook(given, parent) };
  };
  return [
    { provide: CONFIG, useFactory },
    { provide: PROVIDED_LOCALE, useFactory: () => inject(CONFIG).locale },
    { provide: REFUSAL_READER, useFactory: () => inject(CONFIG).readRefusal },
  ];
}

function createConfig(options: FieldworkOptions, parent: Config | null): Config {
  // A page's first number format takes some 20 ms to load. The first message should not wait for it.
  globalThis.requestIdleCallback?.(() => new Intl.NumberFormat());

  const appLocale = inject(LOCALE_ID);
  const locale = computed(() => forIntl(unwrap(options.locale) ?? parent?.locale() ?? appLocale));
  const messages = computed(() =>
    overlay(parent?.messages() ?? baseEnglish, unwrap(options.messages)),
  );
  return {
    locale,
    messages,
    parts: inject(PART_WORDS),
    formatters: computed(() => createFormatters(locale(), messages()['ui.language'] as string)),
    showErrors: () => unwrap(options.showErrors) ?? parent?.showErrors() ?? 'touched',
    marker: options.marker ?? parent?.marker ?? 'required',
    readRefusal: options.readRefusal ?? parent?.readRefusal,
    inferConstraints: options.inferConstraints ?? parent?.inferConstraints,
  };
}

/** Apart from `createConfig`, so that a page without `provideFieldwork` ships none of it. */
function createLook(
  options: FieldworkOptions,
  parent: Config | null,
): Pick<Config, 'classes' | 'addClasses' | 'frame'> {
  const frame = options.frame === undefined ? parent?.frame : options.frame;
  if (!options.classes && !parent?.classes) return { frame };
  const [classes, adder] = [{ ...parent?.classes, ...options.classes }, inject(ClassAdder)];
  return { frame, classes, addClasses: (element) => adder.add(element, classes) };
}

function unwrap<T>(option: T | Signal<T>): T {
  return isSignal(option) ? (option() as T) : option;
}
