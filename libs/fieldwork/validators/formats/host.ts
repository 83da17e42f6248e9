const LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;
const TOP_LEVEL = /^(?:[\p{L}\p{M}]{2,}|xn--.+)$/iu;

/** Whether text is the host of a web address. Unlike a mail domain, that may have underscores. */
export function isWebHost(host: string, dotless: boolean): boolean {
  return isHostName(host.replaceAll('_', '0'), dotless);
}

/** Whether text is a domain name, in any script. An IP address is not. */
export function isHostName(host: string, dotless: boolean): boolean {
  if (host.length > 253) return false;
  const labels = host.split('.');
  return (
    labels.every((label) => LABEL.test(label)) &&
    (labels.length > 1 ? TOP_LEVEL.test(labels.at(-1) ?? '') : dotless)
  );
}

export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
