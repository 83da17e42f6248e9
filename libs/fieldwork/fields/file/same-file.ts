/** Bytes that are compared at a time, so that two videos need not fit in memory. */
const CHUNK = 1 << 20;

/** Whether two files have the same name, size and time. */
export function looksSame(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

/** Compares two files of one size. A file that cannot be read counts as different. */
export async function haveSameContent(a: File, b: File): Promise<boolean> {
  if (a === b) return true;
  try {
    for (let start = 0; start < a.size; start += CHUNK) {
      const [one, other] = await Promise.all([bytesOf(a, start), bytesOf(b, start)]);
      if (one.some((byte, at) => byte !== other[at])) return false;
    }
    return true;
  } catch {
    return false;
  }
}

async function bytesOf(file: File, start: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(start, start + CHUNK).arrayBuffer());
}
