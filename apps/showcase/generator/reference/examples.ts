export function isTemplate(example: string): boolean {
  return /^(<|@(if|for|let)\b)/.test(example);
}
