import type { Readable, Writable } from 'node:stream'

export type RpcMethods = Record<string, (params: never) => unknown>

interface RpcRequest {
  id?: number | string
  method: string
  params?: unknown
}

const METHOD_NOT_FOUND = -32601
const INTERNAL_ERROR = -32603

/** Answers requests, one after the other, until the input ends. */
export async function serve(input: Readable, output: Writable, methods: RpcMethods): Promise<void> {
  for await (const request of requestsIn(input)) {
    const answer = await answerTo(request, methods)
    if (request.id === undefined) continue
    const body = JSON.stringify({ jsonrpc: '2.0', id: request.id, ...answer })
    output.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
}

async function answerTo({ method, params }: RpcRequest, methods: RpcMethods): Promise<object> {
  if (!Object.hasOwn(methods, method)) return { error: { code: METHOD_NOT_FOUND, message: `No method ${method}` } }
  try {
    return { result: (await methods[method]!(params as never)) ?? null }
  } catch (error) {
    return { error: { code: INTERNAL_ERROR, message: (error as Error).message } }
  }
}

/** Messages are framed as in the language server protocol. */
async function* requestsIn(input: Readable): AsyncGenerator<RpcRequest> {
  let pending = Buffer.alloc(0)
  for await (const chunk of input) {
    pending = Buffer.concat([pending, chunk])
    for (let headerEnd; (headerEnd = pending.indexOf('\r\n\r\n')) >= 0;) {
      const [, length] = /content-length: *(\d+)/i.exec(pending.toString('latin1', 0, headerEnd)) ?? []
      if (!length) throw new Error('A message has no Content-Length')
      const start = headerEnd + 4
      const end = start + Number(length)
      if (pending.length < end) break
      yield JSON.parse(pending.toString('utf8', start, end))
      pending = pending.subarray(end)
    }
  }
}
