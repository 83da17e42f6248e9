/** The files of a drop or a paste. A folder comes as a file too, which would fail only when it is sent. */
export function filesIn(transfer: DataTransfer | null): { files: File[]; hasFolder: boolean } {
  const entries = [...(transfer?.items ?? [])].filter(({ kind }) => kind === 'file');
  const all = [...(transfer?.files ?? [])];
  const files = all.filter((_, at) => !entries[at]?.webkitGetAsEntry?.()?.isDirectory);
  return { files, hasFolder: files.length < all.length };
}
