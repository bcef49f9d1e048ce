import { allOfKind } from 'unplugin-ecore/runtime'
import { mapping, template, text, textTransformation, transformation } from 'unplugin-ecore/transform'
import forum, { Reply, Topic } from '../fixtures/forum.ecore'

const toReply = mapping(Reply, Reply, (self, result) => {
  result.text = self.text
})
const toTopic = mapping(Topic, Topic, (self, result) => {
  result.replies = toReply.all(self.replies)
})
const mapAll = (kind, rule) =>
  transformation({
    inputs: { source: forum },
    outputs: { target: forum },
    main: ({ source }) => rule.all(allOfKind(source, kind)),
  })

const line = template(Reply, (self) => text`- ${self.text}`)
const page = template(Topic, (self) => text`  ${self.replies.map(line)}`)

const WORK = {
  contained: mapAll(Topic, toTopic),
  roots: mapAll(Reply, toReply),
  text: textTransformation({ inputs: { source: forum }, main: page }),
}

/** CPU milliseconds for a whole run. */
async function timeRun(work, length) {
  const source = new Topic({ replies: Array.from({ length }, (_, index) => new Reply({ text: `reply ${index}` })) })
  globalThis.gc()
  const before = process.cpuUsage()
  await WORK[work].run({ source })
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

export async function time(work, length) {
  const times = []
  for (let round = 0; round < 8; round++) times.push(await timeRun(work, length))
  return Math.min(...times)
}
