import { memberOf } from './schema';

/**
 * Why a schema was refused.
 *
 * @example
 * try {
 *   schemaForm(json);
 * } catch (error) {
 *   if (error instanceof SchemaError) console.error(error.path, error.reason);
 * }
 */
export class SchemaError extends Error {
  override readonly name: string = 'SchemaError';

  constructor(
    /** Where the fault is, as a JSON Pointer such as `#/properties/age/minimum`. */
    readonly path: string,
    /** What is wrong there. */
    readonly reason: string,
  ) {
    super(`${path}: ${reason}`);
  }
}

/** A part of a document. */
export interface Location {
  readonly raw: unknown;
  /** For messages. */
  readonly path: string;
  /** The address against which references in it are resolved. */
  readonly base: string;
}

/** The address of a document that has none. Nothing is ever fetched. */
const NOWHERE = 'https://nowhere.invalid/a/b/c/main';
const MOST_OBJECTS = 500_000;

/** The location one step further in. */
export function inside({ raw, path, base }: Location, step: string): Location {
  const part = memberOf(raw, step);
  return {
    raw: part,
    path: `${path}/${step.replace(/~/g, '~0').replace(/\//g, '~1')}`,
    base: withoutFragment(addressIn(part, base) ?? base),
  };
}

/** Finds what a `$ref` leads to, in the main document and in those that the app has supplied. */
export class References {
  readonly root: Location;

  readonly #documents: Location[];
  readonly #byAddress = new Map<string, Location>();
  #isIndexed = false;

  constructor(main: unknown, others: Readonly<Record<string, unknown>>) {
    const open = (raw: unknown, path: string, address: string): Location => {
      const location = { raw, path, base: withoutFragment(addressIn(raw, address) ?? address) };
      this.#byAddress.set(address, location).set(location.base, location);
      return location;
    };
    const root = (this.root = open(main, '#', NOWHERE));
    this.#documents = Object.entries(others).map(([name, raw]) =>
      open(raw, `${name}#`, withoutFragment(resolve(name, root.base) ?? name)),
    );
  }

  /** `from` is where the reference stands. */
  find(reference: string, from: Location): Location {
    const address = resolve(reference, from.base) ?? reference;
    const document = this.#lookUp(withoutFragment(address));
    if (!document) {
      const name = JSON.stringify(withoutFragment(reference));
      throw new SchemaError(from.path, `is in another document. Supply ${name} in "documents"`);
    }
    const fragment = decoded(/#(.*)/s.exec(reference)?.[1] ?? '');
    const found = /^[^/]/.test(fragment)
      ? this.#lookUp(address)
      : fragment
          .split('/')
          .slice(1)
          .reduce((at, step) => inside(at, step.replace(/~1/g, '/').replace(/~0/g, '~')), document);
    if (found?.raw === undefined)
      throw new SchemaError(from.path, `${JSON.stringify(reference)} leads to nothing`);
    return found;
  }

  /** As `find`, except that an anchor of the same name in the main document comes first. */
  findDynamic(reference: string, from: Location): Location {
    const isOverridden =
      reference === '#'
        ? memberOf(this.root.raw, '$recursiveAnchor')
        : /^#[^/]/.test(reference) && this.#lookUp(this.root.base + reference);
    return this.find(reference, isOverridden ? { ...from, base: this.root.base } : from);
  }

  #lookUp(address: string): Location | undefined {
    if (!this.#byAddress.has(address) && !this.#isIndexed) this.#index();
    return this.#byAddress.get(address);
  }

  /** Notes every `$id` and anchor. Most documents use only pointers, and are spared this. */
  #index(): void {
    this.#isIndexed = true;
    const waiting = [this.root, ...this.#documents];
    const seen = new Set<unknown>();
    for (const location of waiting) {
      const { raw, base } = location;
      if (!raw || typeof raw !== 'object' || seen.has(raw)) continue;
      if (seen.add(raw).size > MOST_OBJECTS)
        throw new SchemaError('#', `has more than ${MOST_OBJECTS} objects`);
      const id = idIn(raw);
      const anchors = ['$anchor', '$dynamicAnchor'].map((key) => memberOf(raw, key));
      const addresses = [
        ...anchors.flatMap((name) => (typeof name === 'string' ? `${base}#${name}` : [])),
        ...(id === undefined ? [] : [base + (/#.+/.exec(id)?.[0] ?? '')]),
      ];
      for (const address of addresses)
        if (!this.#byAddress.has(address)) this.#byAddress.set(address, location);
      for (const key of Object.keys(raw)) waiting.push(inside(location, key));
    }
  }
}

/** Draft 4 calls it `id`. */
function idIn(raw: unknown): string | undefined {
  const id = memberOf(raw, '$id') ?? memberOf(raw, 'id');
  return typeof id === 'string' ? id : undefined;
}

function addressIn(raw: unknown, base: string): string | undefined {
  const id = idIn(raw);
  // Generators give each property an id such as `#/properties/age`, or only its name.
  const isLabel = memberOf(raw, '$id') === undefined && !/[:/.]/.test(id ?? '');
  return id === undefined || isLabel ? undefined : resolve(id, base);
}

function resolve(reference: string, base: string): string | undefined {
  if (reference.startsWith('#')) return base + reference;
  try {
    return new URL(reference, base).href;
  } catch {
    return undefined;
  }
}

function withoutFragment(address: string): string {
  return address.replace(/#.*/s, '');
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
