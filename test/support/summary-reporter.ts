/** A file with slow cases is in two projects, each of which passes over the tests of the other. */
function belongsToProject({ project, tags }) {
  return !project.config.tagsFilter || project.config.tagsFilter.includes(tags.includes('slow') ? 'slow' : '!slow')
}

/** Ends a run with one plain line of counts, and names what was skipped. In CI, a skipped test fails the run. */
export default class SummaryReporter {
  onTestRunEnd(modules, unhandledErrors) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]).filter(belongsToProject)
    const withState = (state) => tests.filter((test) => test.result().state === state)
    const skipped = withState('skipped')
    const brokenFiles = modules.filter((module) => module.errors().length)
    const failed = withState('failed').length + brokenFiles.length + unhandledErrors.length
    for (const test of skipped) {
      const { note } = test.result()
      if (note) console.log(`skipped: ${test.fullName} (${note})`)
    }
    if (process.env.CI && skipped.length) process.exitCode = 1
    console.log(
      `${withState('passed').length} passed, ${failed} failed${skipped.length ? `, ${skipped.length} skipped` : ''}`,
    )
  }
}
