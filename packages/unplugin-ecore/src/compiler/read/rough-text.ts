/** Decodes as UTF-8 or UTF-16, whatever the file declares. That is enough to read ASCII markup and URIs. */
export function roughTextOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}
