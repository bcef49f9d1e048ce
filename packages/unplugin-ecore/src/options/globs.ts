/** The extensions of the files that a glob finds, each with its dot. None, if it leaves them open. */
export function endingsOf(glob: string): string[] {
  const [, one, several] = /\.(?:([\w-]+)|\{([\w,-]+)\})$/.exec(glob) ?? []
  return (one ?? several)?.split(',').map((ending) => `.${ending}`) ?? []
}
