// Where each federate stands in time management.

export const STANDINGS = new Map([
  ["stalled", "holds time back"],
  ["waiting", "waiting"],
  ["granted", "granted"],
  ["free", "not time-managed"],
]);

/** Gives a function from a federate to its key in STANDINGS. */
export function standings(status) {
  const stalled = new Set(status.blockers.filter((blocker) => blocker.stalled).map((blocker) => blocker.federate));
  return ({ name, time }) => {
    if (stalled.has(name)) {
      return "stalled";
    } else if (time.requested !== null || time.heldBackBy !== null) {
      return "waiting";
    }
    return time.regulating || time.constrained ? "granted" : "free";
  };
}

export function role({ regulating, constrained }) {
  return [regulating && "regulating", constrained && "constrained"].filter(Boolean).join(", ") || "–";
}
