/** Whether a value means yes, in any of the ways in which databases keep that. Undefined if neither. */
export function isTicked(value: unknown): boolean | undefined {
  if (typeof value === 'object' && value) return undefined;
  const word = String(value ?? '').trim();
  if (/^(true|t|yes|y|on|1)$/i.test(word)) return true;
  return /^(false|f|no|n|off|0|)$/i.test(word) ? false : undefined;
}
