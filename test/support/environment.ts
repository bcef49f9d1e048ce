// Tests compare what the programs they start have printed, which the caller's choice of colours must not change.
delete process.env.FORCE_COLOR
delete process.env.NO_COLOR

// esbuild and tsc are Go programs that end within seconds, and spend a quarter of that on collecting garbage.
process.env.GOGC ??= '800'
