// The measuring is for use inside a child process. Times are CPU times, which other work on the machine disturbs least.

/** What the work returns is kept here, so that the optimiser cannot drop it. */
const sink = { value: undefined }

/** Milliseconds for one call. */
export function timeOnce(work) {
  const before = process.cpuUsage()
  sink.value = work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

/** Milliseconds per call once warm: the least mean of several rounds, each long enough to hold its share of GC. */
function timeWarm(work, { rounds, roundMs }) {
  const timeRound = (calls) =>
    timeOnce(() => {
      for (let call = 0; call < calls; call++) sink.value = work()
    })
  const means = []
  // Rounds get shorter as the code warms up, so any that is too short is done again with more calls.
  for (let calls = 1; means.length < rounds;) {
    const time = timeRound(calls)
    // Work that takes seconds has warmed up within its first call.
    if (calls === 1 && time > 5000) return time
    if (time < roundMs) calls *= 2
    else means.push(time / calls)
  }
  return Math.min(...means)
}

export const timeBuilding = (work) => timeWarm(work, { rounds: 2, roundMs: 500 })

/** In microseconds. */
export const timeReading = (work) => timeWarm(work, { rounds: 30, roundMs: 10 }) * 1000

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Megabytes of heap that the result holds on to. */
export function memoryOf(work) {
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  sink.value = undefined
  const before = heapUsed()
  sink.value = work()
  return (heapUsed() - before) / 1e6
}
