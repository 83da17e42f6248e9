import {
  declaredKeys,
  flatten,
  keywordOf,
  labelFor,
  memberSchemas,
  optionsOf,
  type Option,
  type Schema,
} from './schema';

/** The member whose value says which branch of a union applies, such as `kind`. */
export interface Tag {
  readonly key: string;
  readonly options: readonly (Option & { readonly branch: Schema })[];
  /** The values come from the names of the branches, and not from what those ask. */
  readonly isImplied: boolean;
}

/** Finds a union's tag: its discriminator, or a member that has other constants in each branch. */
export function tagOf(branches: readonly Schema[], holder: Schema): Tag | undefined {
  const discriminator = holder.discriminator ?? keywordOf(branches, 'discriminator');
  const keys = discriminator ? [discriminator.key] : declaredKeys(branches.slice(0, 1));

  for (const key of keys) {
    const constants = branches.map((branch) =>
      optionsOf(memberSchemas(flatten([branch]), key))?.map(({ value }) => value),
    );
    const named = branches.map((branch) => {
      const all = flatten([branch]);
      const mapped = [...(discriminator?.mapping ?? [])].filter(([, to]) =>
        all.slice(0, 2).includes(to),
      );
      return mapped.length ? mapped.map(([value]) => value) : [nameOf(branch)];
    });
    const values = [constants, ...(discriminator ? [named] : [])].find(areDistinct);
    if (!values) continue;
    const options = branches.flatMap((branch, at) =>
      (values[at] as unknown[]).map((value, _, { length }) => ({
        value,
        branch,
        label: length === 1 ? ownTitleOf(branch) : undefined,
      })),
    );
    return { key, options, isImplied: values === named };
  }
  return undefined;
}

function areDistinct(lists: readonly (readonly unknown[] | undefined)[]): boolean {
  const all = lists.flatMap((list) => (list?.length ? list : [undefined]));
  return !all.includes(undefined) && new Set(all).size === all.length;
}

/** A branch is often only a reference. Further in is what it extends, which all branches share. */
function ownTitleOf(branch: Schema): string | undefined {
  return branch.title ?? (branch.properties ? undefined : branch.allOf?.[0]?.title);
}

function nameOf(branch: Schema): string | undefined {
  return branch.name ?? branch.allOf?.[0]?.name;
}

/** What to call a branch that has no tag: its title, its name, or else its first members. */
export function branchLabel(branch: Schema): string | undefined {
  const name = nameOf(branch);
  const members = declaredKeys([branch]).slice(0, 3).map(labelFor).join(', ');
  const [only, second] = optionsOf([branch]) ?? [];
  const constant = only && !second ? String(only.value) : undefined;
  return ownTitleOf(branch) ?? (name ? labelFor(name) : members || constant);
}
