import {
  dayOfDate,
  errorList,
  isCode,
  isPlain,
  labelOf,
  membersOf,
  sentences,
  toWords,
  type FormNode,
  type NodeError,
} from 'ngx-fieldwork/internal';
import type { Messages } from './catalog';
import type { Config } from './config';
import { baseEnglish } from './en';
import type { KitPayloads } from './payloads';

/** Whom a message is about. */
interface Subject {
  label: string;
  /** The labels of the other controls that an error is about. */
  others?: (key: string) => string[];
  /** The field's own messages. */
  messages?: Messages;
  isList?: () => boolean;
  formatLimit?: (limit: number) => string;
  /** An error that `messages` has words for comes before the others. */
  ownFirst?: boolean;
}

/** What a field or its app may say about how a node is worded. */
export type Wording = Partial<Pick<Subject, 'label' | 'messages' | 'formatLimit' | 'ownFirst'>>;

const warned = new WeakMap<Config, Set<string>>();

/** The catalog's words for a key, or `''` if it has none. Reactive. */
export function textFor(config: Config, key: string, subject: Subject, payload?: unknown): string {
  const messages = config.messages();
  const message =
    own(subject.messages, key) ?? own(messages, key) ?? own(config.parts.messages, key) ?? '';
  if (typeof message === 'string') return message;
  const { formatLimit } = subject;
  // A label in another direction than its sentence would scramble the words around it.
  const isRtl = /^(ar|fa|he|ur)\b/.test(messages['ui.language'] ?? '');
  const isolate = (text: string): string => (isRtl ? `\u2068${text}\u2069` : text);
  const others = subject.others?.(key).map(isolate) ?? [];
  const context = { label: isolate(subject.label), others, payload: payload as never };
  const limits = formatLimit && /^(min|max|range|step)$/.test(key) && { number: formatLimit };
  return message(Object.assign(context, config.formatters(), limits));
}

/** The words for a node's errors, or for others that are about it, the most useful first. Reactive. */
export function nodeErrorTexts(
  config: Config,
  node: FormNode,
  wording: Wording = {},
  errors = node.errors(),
): string[] {
  if (!errors.length) return [];
  const plain = (key: string): string => textFor(config, key, { label: '' });
  const nameOf = (one: FormNode | string): string =>
    typeof one === 'string'
      ? toWords(one)
      : (labelOf(one) ?? plain(one.children() ? 'ui.thisForm' : 'ui.thisField'));

  return errorTexts(config, errors, {
    ...wording,
    label: wording.label || nameOf(node),
    isList: () => Array.isArray(node.value()),
    others: (key) => node.others(key)?.map(nameOf) ?? [plain('ui.otherField')],
  });
}

/** The words for each error, the most useful first: parse errors, required, the rest. Reactive. */
function errorTexts(config: Config, errors: readonly NodeError[], subject: Subject): string[] {
  // Unreadable text leaves the node empty. What validators say about that would mislead.
  const parse = errors.find(({ key, payload }) => key === 'parse' && payload);
  // So does another library's, such as `matDatepickerParse`.
  const unread = errors.filter(({ key }) => key.endsWith('Parse'));
  const shown = parse ? causesOf(parse) : unread.length ? unread : [...errors];
  const rank = ({ key }: NodeError): number =>
    (subject.ownFirst && own(subject.messages, key) ? 2 : 0) + Number(key === 'required');
  const texts = shown
    .sort((a, b) => rank(b) - rank(a))
    .flatMap((error) => {
      const [item] = error.key === 'fwItems' ? (error.payload as KitPayloads['fwItems']) : [];
      if (!item) return errorText(config, subject, ...inCatalogTerms(config, subject, error));
      const about = { ...subject, label: `“${item.value}”`, isList: undefined };
      // Some languages put the label in quotation marks themselves.
      return errorTexts(config, errorList(item.errors), about).map((text) =>
        text.replace(/([„«「“”"]\s?\u2068?)“(.*)”(?=\u2069?\s?[“»」”"])/, '$1$2'),
      );
    });
  return texts.length ? [...new Set(texts)] : [textFor(config, 'ui.unknownError', subject)];
}

/** An app's own message for an error, under the key that it has, comes before any likeness. */
function inCatalogTerms(
  config: Config,
  { messages, isList }: Subject,
  { key, payload }: NodeError,
): [string, unknown] {
  const foreign = !own(config.messages(), key) && config.parts.foreignErrors.get(key);
  const known = foreign ? foreign(membersOf(payload)) : normalise(key, payload, isList);
  return own(messages, key) && !own(messages, known[0]) ? [key, payload] : known;
}

/** A field's parse error holds its causes. That of another input is only itself. */
function causesOf(parse: NodeError): NodeError[] {
  const { payload } = parse;
  return isPlain(payload) && !ownText(payload) && !payload['kind'] ? errorList(payload) : [parse];
}

function errorText(config: Config, subject: Subject, key: string, payload: unknown): string {
  // The kit's own words do not pass on a code such as `too_short`. An app's own message may want it.
  const said =
    key === 'server' &&
    (own(subject.messages, key) ?? config.messages()[key]) === sentences &&
    membersOf(payload)['messages'];
  if (Array.isArray(said) && said.some(isCode)) {
    const messages = said.filter((one) => !isCode(one));
    return messages.length
      ? sentences({ payload: { messages } })
      : textFor(config, 'ui.unknownError', subject);
  }
  const carried = ownText(payload);
  // Our payloads carry no text. This is an app's error that shares one of our keys.
  if (carried && own(baseEnglish, key) && !own(subject.messages, key)) return carried;

  let fault: unknown;
  try {
    const text = textFor(config, key, subject, payload) || carried;
    if (text) return text;
  } catch (error) {
    fault = error;
  }
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnOnce(config, key, fault);
  return carried || textFor(config, 'ui.unknownError', subject);
}

function own(messages: Messages | undefined, key: string): Messages[string] {
  return messages && Object.hasOwn(messages, key) ? messages[key] : undefined;
}

function ownText(payload: unknown): string {
  const text = (payload as { message?: unknown } | null)?.message ?? payload;
  return typeof text === 'string' ? text : '';
}

function warnOnce(config: Config, key: string, fault: unknown): void {
  const keys = warned.get(config) ?? new Set();
  if (keys.has(key)) return;
  warned.set(config, keys.add(key));
  const problem = fault ? `failed on its payload (${fault})` : 'is missing';
  console.warn(
    `Fieldwork: the message for the error "${key}" ${problem}. ` +
      `Give it one with provideFieldwork({ messages: { ${key}: … } }) or the field's [messages].`,
  );
}

/** Gives an error, from wherever, the key and payload by which the catalog knows it. */
function normalise(key: string, payload: unknown, isList?: () => boolean): [string, unknown] {
  const {
    requiredLength,
    actualLength: actual,
    minLength,
    maxLength,
    minDate,
    maxDate,
    issue,
    message,
    reason = 'ui.submitFailed',
  } = membersOf(payload);
  const side = /^(min|max)length$/i.exec(key)?.[1];
  // Signal Forms spells the lengths in camel case, and names the limit after the key.
  const limit = requiredLength ?? minLength ?? maxLength;
  if (side && limit !== undefined) {
    // Angular's length validators also count the items of a list.
    return isList?.()
      ? [`${side}Items`, { [side]: limit, actual, message }]
      : [`${side}length`, { requiredLength: limit, actualLength: actual, message }];
  }
  const day: unknown = minDate ?? maxDate;
  if (day instanceof Date) return [key, { [key.slice(0, 3)]: dayOfDate(day), message }];
  if (key === 'fwNotSent') return [reason as string, undefined];
  return key === 'standardSchema' && issue
    ? ['schema', { messages: [membersOf(issue)['message']] }]
    : [key, payload];
}
