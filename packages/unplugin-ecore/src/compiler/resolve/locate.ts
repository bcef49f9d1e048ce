import { dirname, join, resolve } from 'node:path'
import { localPathOf } from '#runtime/common/files'
import { unescapeUri } from '#runtime/common/uri'
import type { Settings } from '../settings.js'

const PLATFORM = /^platform:\/+(?:plugin|resource)\/(.+)$/

export function hasScheme(uri: string): boolean {
  // One letter is a drive on Windows.
  return /^[a-z][a-z\d+.-]+:/i.test(uri)
}

/** The path that the option `uriMap` gives. The longest prefix wins. */
export function mappedPath(uri: string, { uriMap }: Settings): string | undefined {
  if (Object.hasOwn(uriMap, uri)) return uriMap[uri]
  const [prefix] = Object.keys(uriMap)
    .filter((key) => key.endsWith('/') && uri.startsWith(key))
    .sort((a, b) => b.length - a.length)
  return prefix === undefined ? undefined : join(uriMap[prefix]!, unescapeUri(uri.slice(prefix.length)))
}

/** The paths at which the file of a URI may be, best first. */
export function candidatePaths(uri: string, from: string): string[] {
  const inWorkspace = PLATFORM.exec(uri)?.[1]
  if (inWorkspace) return foldersAbove(from).map((folder) => join(folder, unescapeUri(inWorkspace)))
  const local = localPathOf(uri)
  if (local) return [local]
  const path = unescapeUri(uri).replaceAll('\\', '/')
  // A path that starts with two slashes names another machine, which Windows would contact.
  return hasScheme(uri) || path.startsWith('//')
    ? []
    : [...new Set([path, uri].map((one) => resolve(dirname(from), one)))]
}

export function foldersAbove(path: string): string[] {
  const folder = dirname(path)
  return folder === path ? [] : [folder, ...foldersAbove(folder)]
}
