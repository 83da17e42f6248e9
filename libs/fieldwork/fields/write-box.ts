/** Writes to an input that may be a half-filled time, which reports no text at all. */
export function writeBox(box: HTMLInputElement, text: string): void {
  const isPartial = box.validity?.badInput;
  // WebKit ignores a write of the empty text that the input already reports.
  if (isPartial && box.type === 'time') box.value = '00:00';
  if (isPartial || box.value !== text) box.value = text;
}
