// Typed code on the model, as an app would have it. Try a wrong feature: `ann.usernme` does not compile.

import { constraint, implement } from 'unplugin-ecore/runtime'
import { AccountStatus, invariants, LoginAttempt, LoginService, PremiumUser, User } from './casino.ecore'

implement(User, {
  staked() {
    return this.bets.reduce((sum, bet) => sum + bet.amount, 0)
  },
  canAfford(amount) {
    return amount <= this.balance
  },
})

implement(PremiumUser, {
  canAfford(amount) {
    return amount <= this.balance + this.credit
  },
})

implement(LoginService, {
  logIn(user) {
    const succeeded = user.status === AccountStatus.active
    this.attempts.push(new LoginAttempt({ username: user.username, succeeded, time: new Date() }))
    return succeeded
  },
})

/** The model's own rules, which are written in OCL, and one in TypeScript. */
export const constraints = [
  ...invariants,
  constraint(User, (user, report) => {
    if (!user.canAfford(user.staked)) report(`Bets of ${user.staked} exceed the balance of ${user.balance}`, 'bets')
  }),
]
