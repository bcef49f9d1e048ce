// Tests compare what the programs they start have printed, which the caller's choice of colours must not change.
delete process.env.FORCE_COLOR
delete process.env.NO_COLOR
