import { dayOfDate, membersOf } from 'ngx-fieldwork/internal';

/** Gives an error, from wherever, the key and payload by which the catalog knows it. */
export function normalise(
  key: string,
  payload: unknown,
  isList?: () => boolean,
): [string, unknown] {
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
