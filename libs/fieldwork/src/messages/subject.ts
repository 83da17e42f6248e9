import { labelOf, toWords, type FormNode } from 'ngx-fieldwork/internal';
import type { Config } from './config';
import { errorTexts, textFor, type Subject } from './wording';

/** What a field or its app may say about how a node is worded. */
export type Wording = Partial<Pick<Subject, 'label' | 'messages' | 'formatLimit'>>;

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
