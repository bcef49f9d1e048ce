export const XMI_URI = 'http://www.omg.org/XMI'
export const XML_URI = 'http://www.w3.org/XML/1998/namespace'
export const XSI_URI = 'http://www.w3.org/2001/XMLSchema-instance'

/** Each version of XMI has a URI of its own. */
export function isXmiUri(uri: string | undefined): boolean {
  return uri === XMI_URI || /^https?:\/\/(schema|www)\.omg\.org\/spec\/XMI\/[^/]+$/.test(uri ?? '')
}

/** EMF goes by these two prefixes alone, so files with a slip in their URIs, such as `https`, work there. */
export function meantUri(prefix: string, uri: string): string {
  if (prefix === 'xsi' && /w3\.org\/.*XMLSchema/i.test(uri)) return XSI_URI
  return prefix === 'xmi' && !isXmiUri(uri) && /omg\.org\/.*XMI/i.test(uri) ? XMI_URI : uri
}
